use super::*;

#[derive(Default)]
struct Rows(Vec<String>);

impl UsageSink for Rows {
    fn take(&mut self, row: &UsageRow<'_>) {
        let cost = row.cost.unwrap().decimal().normalize();
        self.0.push(format!("{} {} {} {cost}", row.account, row.line.unwrap_or("-"), row.usage.quantity));
    }
}

/// The first row of a kind is read in full and the next by the short cut, so each is given twice.
fn read(header: &str, row: &str, mapping: &str) -> (String, bool) {
    let mut sinks = [Rows::default()];
    let text = format!("{header}\n{row}\n{row}\n");
    let file =
        with_file(text, mapping, false, |path, options| read_usage(path, options, &mut sinks)).unwrap();
    assert_eq!(sinks[0].0[0], sinks[0].0[1]);
    (sinks[0].0.remove(0), file.is_net)
}

#[test]
fn a_header_says_whether_costs_have_vat() {
    let cost = |columns: &str, values: &str, mapping| {
        let (row, is_net) = read(
            &format!("account,at,type,bytes,{columns}"),
            &format!("A,2024-03-01 10:00,data,1,{values}"),
            mapping,
        );
        (row.replace("A - 1 ", ""), is_net)
    };
    for net in [
        "charge_net",
        "net_amount",
        "Iznos bez PDV-a",
        "Neto",
        "Iznos (EUR) bez PDV-a",
        "netCost",
        "Cost excl. VAT",
    ] {
        assert_eq!(cost(net, "0.04", ""), ("0.05".into(), true), "{net}");
    }
    for both in [
        "charge_net,charge_gross",
        "Neto,Bruto",
        "net_amount,amount",
        "iznos,iznos s PDV-om",
        "cost,gross_cost",
    ] {
        assert_eq!(cost(both, "0.04,0.06", ""), ("0.06".into(), false), "{both}");
    }
    assert_eq!(cost("price,charge_net", "9,0.04", ""), ("0.05".into(), true));
    assert_eq!(cost("charge_net", "0.04", "net=false"), ("0.04".into(), false));
    assert_eq!(cost("charge_gross", "0.04", "net=true"), ("0.04".into(), false));
    assert_eq!(cost("charge_net", "0.04", "usage: {columns: {cost: charge_net}}"), ("0.05".into(), true));
}

#[test]
fn vat_follows_the_rate_of_each_records_day() {
    let rows = ["2012-02-29 23:59:59", "2012-03-01 00:00:00", "2012-02-29 12:00:00"]
        .map(|at| format!("A,{at},data,1,1"));
    let mut sinks = [Rows::default()];
    let text = format!("account,at,type,bytes,net\n{}", rows.join("\n"));
    with_file(text, "", false, |path, options| read_usage(path, options, &mut sinks)).unwrap();
    assert_eq!(sinks[0].0, ["A - 1 1.23", "A - 1 1.25", "A - 1 1.23"]);
}

#[test]
fn the_subscribers_number_is_the_line_or_else_the_account() {
    let rest = "start_time,service,b_number,duration_s,volume_kb,charge_net";
    let row = |columns: &str, values: &str, usage: &str| {
        read(&format!("{columns},{rest}"), &format!("{values},2024-03-01 10:00:00,{usage},0.0400"), "").0
    };
    assert_eq!(row("msisdn", "385981110001", "DATA,,,3"), "385981110001 - 3072 0.05");
    assert_eq!(row("phone_number", "385981110001", "SMS,385981110002,,"), "385981110001 - 1 0.05");
    assert_eq!(
        row("msisdn,account_no", "385981110001,A", "VOICE,385981110002,61,"),
        "A 385981110001 61 0.05"
    );
    assert_eq!(row("account,a_number", "A,385981110001", "MOC,385981110002,61,"), "A 385981110001 61 0.05");
    assert_eq!(row("account,a_number", "A,385911110009", "MTC,385981110001,61,"), "A - 61 0.05");
}
