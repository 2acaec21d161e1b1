//! The report folder and the terminal.

use std::collections::BTreeMap;
use std::fs;
use std::process::Stdio;

use calamine::{Data, Reader, Xlsx};

use crate::workplace::{AUDIT, PROGRAM, Ran, Workplace};

fn reports(place: &Workplace) -> BTreeMap<String, Vec<u8>> {
    let files = fs::read_dir(place.path("reports/latest")).unwrap().map(Result::unwrap);
    files.map(|file| (file.file_name().into_string().unwrap(), fs::read(file.path()).unwrap())).collect()
}

#[test]
fn an_audit_writes_seven_reports_from_one_result() {
    let place = Workplace::with_calls([("A1", "0.25"), ("A1", "1.25"), ("A2", "0.05"), ("A3", "0.25")]);
    let printed = place.audit(&["--format", "json"]).exits(1).stdout;
    assert_eq!(printed, place.read("reports/latest/result.json"));
    let names = "findings.csv junit.xml refunds.xlsx report.html result.json result.sarif summary.md";
    assert_eq!(reports(&place).into_keys().collect::<Vec<_>>().join(" "), names);
    let result = place.result();
    assert_eq!([&result["overcharged"]["HRK"], &result["undercharged"]["HRK"]], ["1.00", "0.20"]);
    // Two calls of four, and 1.20 of 1.80.
    assert_eq!(
        result["error_rate"],
        serde_json::json!({"by_count": "50", "by_value": "66.66666667", "of_records": "50"})
    );
    for name in ["report.html", "summary.md", "junit.xml", "result.sarif"] {
        assert!(place.read(&format!("reports/latest/{name}")).contains("Prices are illustrative"), "{name}");
    }
}

#[test]
fn hostile_account_names_stay_plain_text_in_every_output() {
    let accounts = ["=1+1", "<script>alert(1)</script>", "\u{1b}[31mred"];
    let place = Workplace::with_calls(accounts.map(|account| (account, "1.25")));
    let ran = place.audit(&[]).exits(1);
    assert!(ran.stdout.contains(r"\u{1b}[31mred") && !(ran.stdout + &ran.stderr).contains('\u{1b}'));
    for (name, bytes) in reports(&place).into_iter().filter(|(name, _)| name != "refunds.xlsx") {
        let text = String::from_utf8(bytes).unwrap();
        assert!(!text.contains('\u{1b}'), "{name}");
        let is_markup = [".html", ".xml", ".md"].iter().any(|end| name.ends_with(end));
        assert!(!(is_markup && text.contains("<script>alert")), "{name}");
    }
    assert!(place.read("reports/latest/findings.csv").contains(",'=1+1,"));
    let listed = place.result()["findings"].as_array().unwrap().clone();
    assert!(accounts.iter().all(|account| listed.iter().any(|finding| finding["account"] == *account)));
    let mut workbook: Xlsx<_> = calamine::open_workbook(place.path("reports/latest/refunds.xlsx")).unwrap();
    assert!(workbook.worksheet_formula("Refunds").unwrap().is_empty());
    let sheet = workbook.worksheet_range("Refunds").unwrap();
    assert!(sheet.rows().any(|row| row[0] == Data::String("=1+1".into())));
}

/// A limit on the size of files fails writes as a full disk does, and needs no privileges.
#[cfg(unix)]
#[test]
fn a_full_disk_exits_2_and_leaves_the_previous_report_whole() {
    let place = Workplace::with_calls([("A1", "1.25")]);
    place.audit(&[]).exits(1);
    let before = reports(&place);
    place.write_calls((0..300).map(|n| (format!("A{n}"), "2.25")));
    // The limits, in blocks of 512 or 1,024 bytes, stop it at different files.
    for blocks in ["0", "20", "120", "220"] {
        let mut shell = place.command("sh");
        shell.args(["-c", "ulimit -f $0 && exec \"$@\"", blocks, PROGRAM]).args(AUDIT);
        Ran::from(shell.output().unwrap()).complains("cannot write the reports");
        assert!(reports(&place) == before, "with {blocks} blocks");
    }
}

#[test]
fn an_unwritable_folder_exits_2() {
    let place = Workplace::with_calls([("A1", "0.25")]);
    place.audit(&["--out", "calls.csv/reports"]).complains("cannot write the reports");
    place.audit(&[]).exits(0);
    fs::remove_file(place.path("reports/latest/junit.xml")).unwrap();
    let before = place.read("reports/latest/report.html");
    fs::create_dir(place.path("reports/latest/junit.xml")).unwrap();
    place.write_calls([("A1", "1.25")]);
    place.audit(&[]).complains("junit.xml");
    assert_eq!(place.read("reports/latest/report.html"), before);
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    let place = Workplace::with_calls([("A1", "1.25")]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = place.command(PROGRAM).args(AUDIT).stdout(writer).stderr(Stdio::piped()).output();
    assert_eq!(Ran::from(output.unwrap()).exits(1).stderr, "");
}

#[test]
fn colour_honours_no_color() {
    let place = Workplace::with_calls([("A1", "1.25")]);
    let is_coloured = |variables: &[&str]| {
        let output =
            place.command(PROGRAM).args(AUDIT).envs(variables.iter().map(|name| (name, "1"))).output();
        output.unwrap().stdout.contains(&0x1b)
    };
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]) && !is_coloured(&[]));
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_leaves_a_report_marked_incomplete() {
    for signal in ["INT", "TERM"] {
        let place = Workplace::new();
        // The system under test sends the signal, so it arrives in the middle of the run.
        let system = format!("sh -c 'kill -{signal} $PPID; exec \"$0\" bill - --format json' '{PROGRAM}'");
        place
            .run(&["verify", "--system", &system, "--duration", "10m", "--jobs", "1"])
            .complains("interrupted");
        let result = place.result();
        assert_eq!(
            (result["verdict"].as_str(), result["complete"].as_bool()),
            (Some("incomplete"), Some(false))
        );
        assert!(place.read("reports/latest/report.html").contains("INCOMPLETE"));
    }
}

#[test]
fn every_command_has_examples_in_its_help_and_in_the_completions() {
    let place = Workplace::new();
    let help = place.run(&["--help"]).exits(0).stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap().lines();
    let names =
        listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let commands: Vec<&str> = names.filter(|&name| name != "help").collect();
    assert!(commands.contains(&"verify") && commands.contains(&"audit"));
    let script = place.run(&["completions", "bash"]).exits(0).stdout;
    for command in commands {
        assert!(place.run(&[command, "--help"]).exits(0).stdout.contains("Examples:"), "{command}");
        assert!(script.contains(&format!("tariffcheck,{command})")), "{command}");
    }
    place.run(&["verify", "--no-such-flag"]).complains("--no-such-flag");
    place.run(&[]).exits(2);
}
