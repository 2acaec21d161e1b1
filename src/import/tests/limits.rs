use super::*;

#[test]
fn what_is_no_export_is_refused_with_what_it_is() {
    let mut cut = gzipped("account,at,type\n".repeat(50).as_bytes());
    cut.truncate(30);
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("calls.csv", zip::write::SimpleFileOptions::default()).unwrap();
    for (bytes, cause) in [
        (&b" \n"[..], "is empty"),
        (b"%PDF-1.7", "is not CSV"),
        (b"\xd0\xcf\x11\xe0\xa1", "save it as XLSX"),
        (b"PK\x03\x04", "cut short"),
        (&archive.finish().unwrap().into_inner(), "no XLSX workbook"),
        (&cut, "gzip data is cut short"),
        (b"<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a>", "not valid XML"),
        (b"<a>\n<b>", "f:2: not valid XML: the file ends inside <b>"),
    ] {
        refused(usage(bytes, ""), &[cause]);
    }
}

#[test]
fn nesting_and_rows_have_limits() {
    for open in ["<a>", "[", "{\"a\":"] {
        refused(usage(open.repeat(5000), ""), &["f:1: "]);
    }
    refused(usage("<a>".repeat(65), ""), &["nested more than 64 deep"]);
    let endless = format!("account,at,type\nA,\"{}", "x\n".repeat(5 << 20));
    refused(usage(endless, ""), &["f:2: ", "limit of 4 MB"]);
}

#[test]
fn a_cell_far_out_in_a_sheet_costs_no_memory() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "account").unwrap().write(1_048_575, 16_383, 1).unwrap();
    refused(usage(workbook.save_to_buffer().unwrap(), ""), &["1024 columns"]);
}
