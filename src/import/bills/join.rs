//! Joins invoice headers to their lines by the invoice's number, across all files.

use std::collections::HashMap;

use super::{Invoice, InvoiceLine, StatedPeriod};
use crate::domain::InputError;

#[derive(Default)]
pub struct Joined {
    pub invoices: Vec<Invoice>,
    /// Lines whose header lies outside the extract, as the headers of others were found.
    pub without_header: Vec<Invoice>,
    /// One for each invoice that lacks an account, a period or an amount.
    pub errors: Vec<InputError>,
}

pub fn join_invoices(mut parts: Vec<Invoice>) -> Joined {
    let mut headers: HashMap<String, Vec<usize>> = HashMap::new();
    for (place, part) in parts.iter().enumerate() {
        if !part.number.is_empty() && part.head.has_total() && !part.is_itemised {
            headers.entry(part.number.clone()).or_default().push(place);
        }
    }
    let mut is_joined = vec![false; parts.len()];
    for place in 0..parts.len() {
        let lines = &parts[place];
        let is_its = |&&header: &&usize| lines.account.is_empty() || lines.account == parts[header].account;
        let is_whole = lines.head.has_total() && !lines.account.is_empty() && lines.stated_period().is_some();
        let same_number = headers.get(&lines.number).filter(|_| lines.is_itemised && !is_whole);
        if let Some(&header) = same_number.and_then(|headers| headers.iter().find(is_its)) {
            let lines = std::mem::take(&mut parts[place]);
            attach(&mut parts[header], lines);
            is_joined[place] = true;
        }
    }
    let has_headers = is_joined.contains(&true);
    let mut joined = is_joined.into_iter();
    parts.retain(|_| joined.next() == Some(false));
    date_credit_notes(&mut parts);
    let mut all = Joined::default();
    for mut invoice in parts {
        match complete(&mut invoice) {
            Ok(()) => all.invoices.push(invoice),
            Err(_) if has_headers && invoice.is_itemised && !invoice.number.is_empty() => {
                all.without_header.push(invoice)
            }
            Err(cause) => all.errors.push(InputError::at(&invoice.row.file, invoice.row.line, cause)),
        }
    }
    all
}

fn attach(header: &mut Invoice, part: Invoice) {
    let content = |line: &InvoiceLine| (line.role, line.amount, line.number.clone());
    // The same lines in a second file are a copy.
    if header.lines.iter().map(content).eq(part.lines.iter().map(content)) {
        return;
    }
    header.lines.extend(part.lines);
    header.is_itemised = true;
    header.has_net_lines |= part.has_net_lines;
    header.head.vat = header.head.vat.or(part.head.vat);
    header.currency = header.currency.or(part.currency);
    header.period = header.period.or(part.period);
}

/// A credit note is about the period of the invoice that it corrects, whatever its own date.
fn date_credit_notes(invoices: &mut [Invoice]) {
    let mut periods: HashMap<String, Option<StatedPeriod>> =
        invoices.iter().filter(|it| !it.corrects.is_empty()).map(|it| (it.corrects.clone(), None)).collect();
    for invoice in &*invoices {
        if let Some(period) = periods.get_mut(&invoice.number) {
            *period = period.or(invoice.stated_period());
        }
    }
    for invoice in invoices.iter_mut().filter(|it| !it.corrects.is_empty()) {
        invoice.period = periods[&invoice.corrects].or(invoice.period);
    }
}

fn complete(invoice: &mut Invoice) -> Result<(), String> {
    let lacks = |field: &str, what: &str| {
        format!(
            "invoice `{}` has no {what}, and no header with that number gives one; give the file of its \
            header too, or name a column under `bills.columns.{field}` in a mapping",
            invoice.number
        )
    };
    if invoice.stated_period().is_none() {
        return Err(match invoice.number.as_str() {
            "" => "this bill has no `period`, and no `issued` date to tell it from".into(),
            _ => lacks("period", "`period` or `issued` date"),
        });
    }
    if invoice.account.is_empty() {
        let number = invoice.lines.iter().find_map(|line| line.number.as_deref());
        invoice.account = number.ok_or_else(|| lacks("account", "`account`"))?.to_owned();
    }
    if !invoice.is_itemised && !invoice.head.has_total() {
        return Err("this bill has neither a total nor lines; see the mapping's `bills.columns`".into());
    }
    if invoice.is_credit_note {
        invoice.turn_credit_note();
    } else {
        invoice.has_turned_signs = invoice.turn_reductions();
    }
    Ok(())
}
