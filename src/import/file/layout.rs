//! A header and a mapping → which column holds which field.

use super::delimited::Row;
use super::tally::{Tally, listed};
use super::unit::{Unit, name_and_unit};
use super::usage_columns::{Vat, cost_header, number_column};
use crate::document::parse::quoted;
use crate::document::same_name;
use crate::domain::did_you_mean;
use crate::import::fields::{Field, FileKind, Holds, usage};
use crate::import::mapping::Section;
use crate::import::mapping::pattern::{self, Patterns};
use crate::import::words::folded;

pub struct Layout {
    kind: FileKind,
    pub header: Vec<String>,
    /// By the fields' indexes.
    pub bindings: Vec<Binding>,
    pub filters: Vec<Filter>,
    /// Columns that the mapping names and the header lacks.
    absent: Vec<String>,
    /// Columns that share the name of a field.
    repeated: Option<String>,
    /// What a usage table's header says of its costs.
    vat: Vat,
    /// Whether a usage table's `line` is whoever called, and so not the subscriber on an incoming call.
    pub is_line_the_caller: bool,
}

pub struct Binding {
    pub columns: Vec<usize>,
    pub values: Patterns<String>,
    pub default: String,
    pub unit: Unit,
    is_guessed: bool,
}

impl Binding {
    /// Whether it is at most one column, whose values are taken as they stand.
    pub fn is_plain(&self) -> bool {
        self.columns.len() <= 1 && self.values.is_empty() && self.default.is_empty()
    }
}

pub struct Filter {
    column: usize,
    patterns: Vec<String>,
    keeps: bool,
    pub note: String,
}

impl Filter {
    pub fn drops(&self, row: &Row<'_>) -> bool {
        let cell = row.cell(self.column);
        self.patterns.iter().any(|pattern| pattern::matches(pattern, cell)) != self.keeps
    }
}

impl Layout {
    /// In a tree a mapping's paths are exact and may be absent, and nothing else is guessed.
    pub fn new(header: Vec<String>, kind: FileKind, section: &Section, is_tree: bool) -> Layout {
        let names: Vec<String> = header.iter().map(|name| folded(name)).collect();
        let find = |wanted: &str| {
            let loosely =
                || names.iter().position(|name| !is_tree && !name.is_empty() && *name == folded(wanted));
            header.iter().position(|name| same_name(name, wanted)).or_else(loosely)
        };
        let (mut bindings, mut filters, mut absent) = (Vec::new(), Vec::new(), Vec::new());
        for field in kind.fields() {
            let wanted = entry(&section.columns, field).map(Vec::as_slice).unwrap_or_default();
            let columns: Vec<usize> = wanted.iter().filter_map(|name| find(name)).collect();
            absent.extend(wanted.first().filter(|_| columns.is_empty()).cloned());
            let values = entry(&section.values, field).into_iter().flatten();
            bindings.push(Binding {
                unit: columns.first().and_then(|&at| name_and_unit(&header[at], field)).unwrap_or_default().1,
                columns,
                values: values.map(|(from, to)| (from.clone(), to.clone().unwrap_or_default())).collect(),
                default: entry(&section.defaults, field).cloned().unwrap_or_default(),
                is_guessed: false,
            });
        }
        for (keeps, conditions) in [(true, &section.only), (false, &section.skip)] {
            for (name, patterns) in conditions {
                let is = if keeps { "is not" } else { "is" };
                let note = format!("left out by the mapping, as {} {is} {}", quoted(name), listed(patterns));
                match find(name) {
                    Some(column) => filters.push(Filter { column, patterns: patterns.clone(), keeps, note }),
                    // A record that lacks the path has no value there, but a line's path is the line's alone.
                    None if is_tree && !section.lines.iter().any(|list| name.starts_with(list.as_str())) => {
                        filters.push(Filter { column: usize::MAX, patterns: patterns.clone(), keeps, note });
                    }
                    None => absent.push(name.clone()),
                }
            }
        }
        let mut layout = Layout {
            kind,
            header,
            bindings,
            filters,
            absent,
            repeated: None,
            vat: Vat::Unstated,
            is_line_the_caller: false,
        };
        if section.columns.is_empty() || (!is_tree && section.header.is_empty()) {
            layout.guess(&names, section);
            if kind == FileKind::Usage {
                layout.guess_number(section);
                layout.guess_cost(section);
            }
        }
        if kind == FileKind::Usage
            && let [column] = layout.bindings[usage::COST.index].columns[..]
            && let Some((vat, _, unit)) = cost_header(&layout.header[column])
        {
            (layout.vat, layout.bindings[usage::COST.index].unit) = (vat, unit);
        }
        layout
    }

    fn bind_by_guess(&mut self, field: usize, column: usize, unit: Unit) {
        let binding = &mut self.bindings[field];
        (binding.columns, binding.unit, binding.is_guessed) = (vec![column], unit, true);
    }

    /// The subscriber's number is the line, or the account where nothing else is.
    fn guess_number(&mut self, section: &Section) {
        let is_open = |field: &Field| !self.has(*field) && entry(&section.columns, field).is_none();
        let free: Vec<_> = self.unread().map(|(column, name)| (column, folded(name))).collect();
        let number = number_column(free.into_iter(), self.has(usage::TO));
        if let Some((field, (column, is_caller))) =
            [usage::ACCOUNT, usage::LINE].into_iter().find(is_open).zip(number)
        {
            self.bind_by_guess(field.index, column, Unit::default());
            self.is_line_the_caller = is_caller && field.index == usage::LINE.index;
        }
    }

    /// A cost with VAT is best. A net one is still better than a price, which may be that of one unit.
    fn guess_cost(&mut self, section: &Section) {
        let taken = self.bindings[usage::COST.index].columns.first().map(|&column| &self.header[column]);
        let is_weak =
            taken.is_none_or(|name| ["price", "cijena"].iter().any(|it| folded(name).starts_with(it)));
        let is_gross = taken.and_then(|name| cost_header(name)).is_some_and(|(vat, ..)| vat == Vat::Included);
        let stated = self.unread().filter_map(|(column, name)| Some((cost_header(name)?, column)));
        let best = stated.min_by_key(|&((vat, rank, _), _)| (vat, rank));
        if let Some(((vat, _, unit), column)) = best
            && entry(&section.columns, &usage::COST).is_none()
            && !is_gross
            && (vat == Vat::Included || is_weak)
        {
            self.bind_by_guess(usage::COST.index, column, unit);
        }
    }

    /// Whether a usage table's costs lack VAT. `stated` is the mapping's `net`, which may be meant for other files.
    #[inline]
    pub fn are_costs_net(&self, stated: Option<bool>) -> bool {
        match self.vat {
            Vat::Included if self.bindings[usage::COST.index].is_guessed => false,
            vat => stated.unwrap_or(vat == Vat::Excluded),
        }
    }

    /// Gives each field that the mapping leaves open the column whose name suits it best.
    fn guess(&mut self, names: &[String], section: &Section) {
        let mut offers = Vec::new();
        let open = self.kind.fields().iter().filter(|field| entry(&section.columns, field).is_none());
        for (column, name) in names.iter().enumerate() {
            let plain = |field: &Field| Some((field.index, field.rank(name)?, Unit::default()));
            let with_unit = |field: &Field| {
                let (name, unit) = name_and_unit(&self.header[column], field)?;
                Some((field.index, if name.is_empty() { usize::MAX } else { field.rank(&name)? }, unit))
            };
            let mut suited: Vec<_> = open.clone().filter_map(plain).collect();
            if suited.is_empty() {
                let is_measure = |field: &Field| field.holds == Holds::Number;
                suited.extend(
                    open.clone().filter(|it| is_measure(it) || it.begins(name)).filter_map(with_unit),
                );
            }
            offers.extend(suited.into_iter().map(|(field, rank, unit)| (rank, field, column, unit)));
        }
        // A lone `time` is the whole moment, so that field takes only what is left.
        let is_time = |field: usize| self.kind.fields()[field].name == usage::TIME.name;
        offers.sort_by_key(|&(rank, field, column, _)| (is_time(field), rank, field, column));
        for (_, field, column, unit) in offers {
            let is_free = !self.is_read(column);
            match self.bindings[field].columns.first() {
                Some(&taken) if is_free && same_name(&self.header[taken], &self.header[column]) => {
                    self.repeated = Some(self.header[column].clone());
                }
                None if is_free => self.bind_by_guess(field, column, unit),
                _ => {}
            }
        }
    }

    fn is_read(&self, column: usize) -> bool {
        self.bindings.iter().any(|binding| binding.columns.contains(&column))
    }

    #[inline]
    pub fn has(&self, field: Field) -> bool {
        let binding = &self.bindings[field.index];
        !binding.columns.is_empty() || !binding.default.is_empty()
    }

    pub fn shares_a_column(&self, one: Field, other: Field) -> bool {
        self.bindings[one.index]
            .columns
            .iter()
            .any(|column| self.bindings[other.index].columns.contains(column))
    }

    pub fn fields_found(&self) -> usize {
        self.bindings.iter().filter(|binding| !binding.columns.is_empty()).count()
    }

    /// Whether it can be read, whether it has a field that marks its kind, and how many fields it has.
    pub fn fit(&self) -> (bool, bool, usize) {
        let is_marked = |field: &Field| self.kind.hallmarks().contains(&field.name) && self.has(*field);
        (self.fault().is_none(), self.kind.fields().iter().any(is_marked), self.fields_found())
    }

    pub fn unread(&self) -> impl Iterator<Item = (usize, &str)> {
        let is_used =
            |column| self.is_read(column) || self.filters.iter().any(|filter| filter.column == column);
        let columns = self.header.iter().map(String::as_str).enumerate();
        columns.filter(move |&(column, name)| !name.is_empty() && !is_used(column))
    }

    /// The first field that such a file needs and this one lacks.
    pub fn lacks(&self) -> Option<Field> {
        self.kind
            .needs()
            .iter()
            .find(|group| !group.iter().any(|&field| self.has(field)))
            .map(|group| group[0])
    }

    pub fn says_it_lacks(&self, field: Field) -> String {
        let names = self.header.iter().filter(|name| !name.is_empty());
        let (kind, name) = (self.kind, field.name);
        format!(
            "nothing among {} gives `{name}`; name it under `{kind}.columns.{name}` in a mapping \
            (`tariffcheck mapping init FILE` drafts one, and `tariffcheck mapping list` shows the built-in ones)",
            listed(names)
        )
    }

    /// Why this cannot be a table's header.
    pub fn fault(&self) -> Option<String> {
        if let Some(name) = self.absent.first() {
            let hint = did_you_mean(name, self.header.iter().map(String::as_str));
            return Some(format!("the mapping names a column {} that this header lacks{hint}", quoted(name)));
        }
        let repeated =
            || self.repeated.as_ref().map(|name| format!("two columns are named {}", quoted(name)));
        self.lacks().map(|field| self.says_it_lacks(field)).or_else(repeated)
    }

    /// Says which names were taken for fields, and which were passed over without being asked to.
    pub fn explain(&self, section: &Section, is_tree: bool, tally: &mut Tally) {
        for (field, binding) in self.kind.fields().iter().zip(&self.bindings).filter(|(_, it)| it.is_guessed)
        {
            let name = &self.header[binding.columns[0]];
            if field.rank(&folded(name)) != Some(0) {
                tally.remark(&format!("{} is read as `{}`", quoted(name), field.name));
            }
        }
        let is_all_stated = !section.columns.is_empty() && (is_tree || !section.header.is_empty());
        if !is_all_stated && self.unread().next().is_some() {
            tally.remark(&format!("not read: {}", listed(self.unread().map(|(_, name)| name))));
        }
    }
}

fn entry<'a, T>(by_field: &'a std::collections::BTreeMap<String, T>, field: &Field) -> Option<&'a T> {
    by_field.iter().find(|(name, _)| same_name(name, field.name)).map(|(_, value)| value)
}
