//! An export as files, and the command that audits them.

use rust_decimal::Decimal;

use super::documents::{Document, Figures};
use super::export::Export;
use super::random::Random;
use super::shape::Layout;
use super::subscribers::{Account, Line, Subscription};
use super::tariff::{FAMILY, PriceList, Rise, cents, rounded, without_vat};
use super::usage::{Record, Service};

/// Each cell with its column's English name.
type Row = Vec<(&'static str, String)>;

fn blank_or<T>(value: Option<T>, text: impl Fn(T) -> String) -> String {
    value.map(text).unwrap_or_default()
}

impl Export {
    /// Each file's name and text.
    pub fn files(&self) -> Vec<(String, String)> {
        let (mut subscriptions, mut changes, mut headers, mut lines) = (vec![], vec![], vec![], vec![]);
        for (account, documents) in &self.accounts {
            for subscription in &account.subscriptions {
                subscriptions
                    .extend(subscription.lines.iter().map(|line| self.crm_row(account, subscription, line)));
                changes.extend(self.change_row(subscription));
            }
            for document in documents {
                let header = self.header_row(account, document);
                let shared = if self.shape.layout == Layout::OneFile { &header[..] } else { &header[..1] };
                lines.extend(self.line_rows(document).into_iter().map(|line| [shared, &line].concat()));
                headers.push(header);
            }
        }
        let mut tables =
            vec![("subscriptions.csv".to_owned(), subscriptions), ("plan_changes.csv".to_owned(), changes)];
        let records: Vec<_> =
            (1..).zip(&self.records).map(|(id, record)| self.record_row(id, record)).collect();
        let parts = records.chunks(records.len().div_ceil(self.shape.usage_files)).map(<[Row]>::to_vec);
        tables.extend(self.usage_files().into_iter().zip(parts));
        let bills = if self.shape.layout == Layout::OneFile { vec![lines] } else { vec![headers, lines] };
        tables.extend(self.bill_files().into_iter().zip(bills));

        let random = &mut Random(self.seed);
        let mut files: Vec<_> =
            tables.into_iter().map(|(name, rows)| (name, self.csv(rows, random))).collect();
        files.push(("prices.yaml".to_owned(), PriceList::new(self.shape.rise, self.shape.window).yaml()));
        files
    }

    /// For a run in the folder of the files.
    pub fn arguments(&self) -> Vec<String> {
        let (usage, bills) = (self.usage_files().join(" "), self.bill_files().join(" "));
        let mut command = "audit --subscriptions subscriptions.csv --changes plan_changes.csv".to_owned();
        command += &format!(" --usage {usage} --bills {bills} --prices prices.yaml");
        if self.shape.window_stated {
            command += &format!(
                " --from {} --until {}",
                self.shape.window.first.iso(),
                self.shape.window.last.iso()
            );
        }
        if self.shape.rise == Rise::ListedNextPeriod {
            command += " --reading listed-fee-change=next-period";
        }
        command.split(' ').map(str::to_owned).collect()
    }

    fn usage_files(&self) -> Vec<String> {
        match self.shape.usage_files {
            1 => vec!["cdrs.csv".to_owned()],
            count => (1..=count).map(|part| format!("cdrs_{part}.csv")).collect(),
        }
    }

    fn bill_files(&self) -> Vec<String> {
        let count = if self.shape.layout == Layout::TwoFiles { 2 } else { 1 };
        ["invoices.csv", "invoice_lines.csv"].map(str::to_owned)[..count].to_vec()
    }

    /// No cell holds its table's delimiter, so none needs quotes.
    fn csv(&self, mut rows: Vec<Row>, random: &mut Random) -> String {
        let language = self.shape.language;
        if self.shape.shuffled {
            random.shuffle(&mut rows);
        }
        let header: Vec<_> = rows[0].iter().map(|(column, _)| language.word(column)).collect();
        let cells = rows.into_iter().map(|row| row.into_iter().map(|(_, cell)| cell).collect());
        let delimiter = language.delimiter();
        std::iter::once(header).chain(cells).map(|cells| cells.join(delimiter) + "\n").collect()
    }

    /// The snapshot is taken after every change and exit.
    fn crm_row(&self, account: &Account, subscription: &Subscription, line: &Line) -> Row {
        let language = self.shape.language;
        let is_lead = line.number == subscription.lines[0].number;
        let commitment = subscription.commitment.filter(|_| is_lead);
        let role = (subscription.plan.terms == FAMILY).then_some(if is_lead { "LEAD" } else { "MEMBER" });
        vec![
            ("account_no", account.id.clone()),
            ("customer_name", account.holder.clone()),
            ("msisdn", language.number(&line.number)),
            ("plan_name", subscription.change.map_or(subscription.plan, |change| change.to).name.to_owned()),
            ("bill_cycle_day", account.cycle_day.to_string()),
            ("status", language.word(if line.end.is_some() { "TERMINATED" } else { "ACTIVE" })),
            ("start_date", language.day(line.start)),
            ("end_date", blank_or(line.end, |day| language.day(day))),
            ("commitment_start", blank_or(commitment, |term| language.day(term.days.first))),
            ("commitment_end", blank_or(commitment, |term| language.day(term.days.last))),
            ("device_discount", blank_or(commitment, |term| language.amount(cents(term.discount), 2))),
            ("family_group_id", blank_or(role, |_| account.id.replace('K', "G"))),
            ("family_role", blank_or(role, |role| language.word(role))),
        ]
    }

    fn change_row(&self, subscription: &Subscription) -> Option<Row> {
        let (language, change) = (self.shape.language, subscription.change?);
        Some(vec![
            ("msisdn", language.number(&subscription.lines[0].number)),
            ("old_plan", subscription.plan.name.to_owned()),
            ("new_plan", change.to.name.to_owned()),
            ("requested_on", language.day(change.requested)),
            ("effective_on", language.day(change.effective)),
        ])
    }

    fn record_row(&self, id: usize, record: &Record) -> Row {
        let language = self.shape.language;
        let (service, seconds, kilobytes) = match record.service {
            Service::Call { seconds } => ("VOICE", seconds.to_string(), String::new()),
            Service::Sms => ("SMS", String::new(), String::new()),
            Service::Data { kilobytes } => ("DATA", String::new(), kilobytes.to_string()),
        };
        let (hour, minute, second) = (record.second / 3600, record.second / 60 % 60, record.second % 60);
        vec![
            ("record_id", format!("Z{id:05}")),
            ("start_time", format!("{} {hour:02}:{minute:02}:{second:02}", language.day(record.day))),
            ("msisdn", language.number_in_record(&record.number)),
            ("service", language.word(service)),
            ("b_number", language.number_in_record(&record.to)),
            ("duration_s", seconds),
            ("volume_kb", kilobytes),
            if self.shape.net {
                ("charge_net", language.amount(without_vat(record.cost()), 4))
            } else {
                ("charge_gross", language.amount(record.cost(), 2))
            },
        ]
    }

    fn header_row(&self, account: &Account, document: &Document) -> Row {
        let language = self.shape.language;
        let mut row = vec![
            ("invoice_no", document.number.clone()),
            ("account_no", account.id.clone()),
            ("doc_type", language.word(if document.corrects.is_some() { "CREDIT_NOTE" } else { "INVOICE" })),
            ("ref_invoice", document.corrects.clone().unwrap_or_default()),
            ("period_start", language.day(document.period.first)),
            ("period_end", language.day(document.period.last)),
            ("issue_date", language.day(document.issued)),
        ];
        let Figures { net, vat, rounding, total, prior_balance, payments, amount_due } = document.figures;
        let figures = [
            ("net", net),
            ("vat", vat),
            ("rounding", rounding),
            ("total", total),
            ("prior_balance", prior_balance),
            ("payments", payments),
            ("amount_due", amount_due),
        ];
        let stated = figures.into_iter().filter(|(column, _)| self.shape.net || *column != "rounding");
        row.extend(stated.map(|(column, amount)| (column, language.amount(amount, 2))));
        row
    }

    fn line_rows(&self, document: &Document) -> Vec<Row> {
        let language = self.shape.language;
        let column = match (self.shape.layout, self.shape.net) {
            (Layout::OneFile, true) => "line_net",
            (Layout::OneFile, false) => "line_gross",
            (_, true) => "net",
            (_, false) => "gross",
        };
        let row = |place: usize, number: &str, description, amount: Decimal, rate: &str| {
            vec![
                ("line_no", (place + 1).to_string()),
                ("msisdn", language.number(number)),
                ("description", description),
                (column, language.amount(amount, 2)),
                ("vat_rate", rate.to_owned()),
            ]
        };
        let mut rows = Vec::new();
        for line in &document.lines {
            let amount = if self.shape.net { rounded(without_vat(line.gross)) } else { line.gross };
            rows.push(row(rows.len(), &line.number, language.description(line), amount, "25"));
        }
        if !document.figures.rounding.is_zero() {
            rows.push(row(rows.len(), "", language.word("Rounding"), document.figures.rounding, "0"));
        }
        rows
    }
}
