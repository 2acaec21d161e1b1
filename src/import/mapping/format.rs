//! A mapping as it is written.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::document::parse::{DateOrder, DecimalMark};
use crate::domain::{Currency, Zone, named_enum};
use crate::import::fields::FileKind;
use crate::import::quantity::{DataUnit, TimeUnit};

/// How to read one system's files.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[schemars(title = "Mapping", deny_unknown_fields)]
pub struct MappingFile {
    /// The format's version; 1 when left out.
    #[expect(dead_code, reason = "it is checked before the rest is decoded")]
    pub version: Option<u32>,
    pub description: Option<String>,
    /// Where a time without an offset is local. Default: the market's zone.
    pub zone: Option<Zone>,
    /// Which one a time means in the hour that comes twice when the clocks go back.
    pub repeated_hour: Option<RepeatedHour>,
    /// How to read 03/04/2016.
    pub date_order: Option<DateOrder>,
    /// How to read 1.500.
    pub decimal_mark: Option<DecimalMark>,
    /// The unit of a duration that has none. Default: seconds.
    pub duration_unit: Option<TimeUnit>,
    /// The unit of a data volume that has none. Default: bytes.
    pub data_unit: Option<DataUnit>,
    /// `cents` when amounts are in hundredths of the currency.
    pub amount_unit: Option<AmountUnit>,
    /// The currency of amounts that name none.
    pub currency: Option<Currency>,
    /// True when amounts are net of VAT.
    pub net: Option<bool>,
    /// The code page of text that is not UTF-8 or UTF-16. Default: windows-1250.
    pub encoding: Option<String>,
    /// One character, or `tab`. Default: whichever of , ; | and tab fits the header.
    pub delimiter: Option<String>,
    /// The sheet of a workbook to read. Default: each one with the needed columns.
    pub sheet: Option<String>,
    /// A bill line's name, or a pattern with * and ?, and its line kind, `vat`, `total` or `ignore`.
    #[serde(default)]
    pub kinds: BTreeMap<String, String>,
    /// True when an account's invoices for one period add up to its bill.
    pub combine: Option<bool>,
    pub usage: Option<Section>,
    pub bills: Option<Section>,
    pub events: Option<Section>,
    pub subscriptions: Option<Section>,
    pub changes: Option<Section>,
}

/// Where one kind of file has its fields.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub struct Section {
    /// The names of the columns of a table that has no header row.
    #[serde(default)]
    pub header: Vec<String>,
    /// In JSON or XML, the paths at which records may lie.
    #[serde(default)]
    #[schemars(with = "Names")]
    pub records: Vec<String>,
    /// In JSON or XML, the paths of a record's lists of lines.
    #[serde(default)]
    #[schemars(with = "Names")]
    pub lines: Vec<String>,
    /// Each field's column or path. Of several, the first that is not empty counts.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Names>")]
    pub columns: BTreeMap<String, Vec<String>>,
    /// Each field's value where the file has none.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Scalar>")]
    pub defaults: BTreeMap<String, String>,
    /// For each field, values or patterns and what they mean. An empty meaning is no value.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, BTreeMap<String, Option<Scalar>>>")]
    pub values: BTreeMap<String, BTreeMap<String, Option<String>>>,
    /// Read only the rows that have one of these values in each of these columns.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Names>")]
    pub only: BTreeMap<String, Vec<String>>,
    /// Leave out the rows that have one of these values in one of these columns.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Names>")]
    pub skip: BTreeMap<String, Vec<String>>,
}

impl Section {
    /// What holds when no mapping has a section for a kind of file.
    pub fn unmapped(kind: FileKind) -> Section {
        let lines = if kind == FileKind::Bills { vec!["lines".into(), "items".into()] } else { Vec::new() };
        Section { lines, ..Section::default() }
    }
}

/// Text, which may be typed bare.
#[derive(JsonSchema)]
#[schemars(extend("type" = ["string", "number", "boolean"]))]
struct Scalar;

/// One value, or a list of them.
#[derive(JsonSchema)]
#[schemars(extend("type" = ["string", "number", "boolean", "array"]))]
struct Names;

named_enum! {
    RepeatedHour("repeated hour") { First = "first", Second = "second" }
}

named_enum! {
    AmountUnit("unit of amounts") { Whole = "whole", Cents = "cents" }
}

impl MappingFile {
    /// These settings, with another mapping's where these are silent.
    pub fn over(mut self, under: &MappingFile) -> MappingFile {
        macro_rules! fill {
            ($($key:ident),+) => { $(self.$key = self.$key.or_else(|| under.$key.clone());)+ };
        }
        fill!(zone, repeated_hour, date_order, decimal_mark, duration_unit, data_unit, amount_unit);
        fill!(currency, net, encoding, delimiter, sheet, combine);
        self.kinds = under.kinds.clone().into_iter().chain(self.kinds).collect();
        self
    }

    pub fn delimiter(&self) -> Result<Option<u8>, String> {
        match self.delimiter.as_deref().map(str::as_bytes) {
            None => Ok(None),
            Some(b"tab" | b"\\t") => Ok(Some(b'\t')),
            Some(&[byte]) if !b"\"\r\n\0".contains(&byte) => Ok(Some(byte)),
            Some(_) => Err("delimiter: write one character, or `tab`".into()),
        }
    }

    pub fn code_page(&self) -> Result<&'static encoding_rs::Encoding, String> {
        let label = self.encoding.as_deref().unwrap_or("windows-1250");
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
            .map(encoding_rs::Encoding::output_encoding)
            .ok_or_else(|| format!("encoding: `{label}` is not a code page, such as iso-8859-2"))
    }
}
