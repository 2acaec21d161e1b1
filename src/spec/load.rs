//! Finds and reads the files that make a catalog.

use std::collections::BTreeSet;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};

use super::check::{self, File};
use super::language;
use super::price_list::PriceList;
use super::rule_reach::RuleUse;
use super::{Catalog, EQUIVALENTS_KEY, Market, Terms, WordingFile};
use crate::document::{self, Node};
use crate::domain::{FORMAT_VERSION, InputError, InputErrors, Location};

/// Export mappings live beside the specs, and are `import`'s to read.
const MAPPINGS_FOLDER: &str = "mappings";
const DEEPEST_FOLDER: usize = 8;

/// What a user adds to, or puts in place of, the embedded files.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// Folders or files. Their terms and markets join the embedded ones, and replace those with the same id.
    pub specs: Vec<PathBuf>,
    /// The only price list, if given.
    pub prices: Option<PathBuf>,
    pub readings: Vec<String>,
}

/// The path and text of every YAML file under `specs/`.
pub fn embedded_files() -> &'static [(&'static str, &'static str)] {
    include!(concat!(env!("OUT_DIR"), "/specs.rs"))
}

impl Catalog {
    /// Reports every error in every file.
    pub fn load(sources: &Sources) -> Result<Catalog, InputErrors> {
        Ok(Loader::of(sources).finish()?.with_readings(&sources.readings)?)
    }

    /// The embedded terms with the illustrative prices.
    #[cfg(test)]
    pub fn embedded() -> Catalog {
        use std::sync::LazyLock;
        static LOADED: LazyLock<Catalog> =
            LazyLock::new(|| Catalog::load(&Sources::default()).unwrap_or_else(|errors| panic!("{errors}")));
        LOADED.clone()
    }

    /// The same, and the example tariffs.
    #[cfg(test)]
    pub fn with_examples() -> Catalog {
        let specs = vec![concat!(env!("CARGO_MANIFEST_DIR"), "/examples/tariffs").into()];
        Catalog::load(&Sources { specs, ..Sources::default() }).unwrap_or_else(|errors| panic!("{errors}"))
    }
}

/// Takes one document of a file, and says whether it was used.
type Take = fn(&mut Loader, File<()>) -> bool;

#[derive(Clone, Default)]
pub(super) struct Loader {
    pub allows_unapplied_rules: bool,
    skip_price_lists: bool,
    /// The names of the embedded files, once they are read.
    pub embedded: Vec<String>,
    pub terms: Vec<File<Option<Terms>>>,
    pub wordings: Vec<File<Option<WordingFile>>>,
    /// Lists of equivalent mutants, and whether each is embedded. No outcome depends on them.
    pub equivalents: Vec<File<bool>>,
    markets: Vec<File<Option<Market>>>,
    price_lists: Vec<File<PriceList>>,
    /// A user's lists that another has displaced. They are still checked.
    unused_price_lists: Vec<PriceList>,
    /// The embedded readings, each with its default.
    known_readings: BTreeSet<(String, String)>,
    digests: Vec<(String, String)>,
    errors: Vec<InputError>,
}

impl Loader {
    pub fn of(sources: &Sources) -> Loader {
        let mut loader = Loader { skip_price_lists: sources.prices.is_some(), ..Loader::default() };
        for (name, text) in embedded_files() {
            if !Path::new(name).iter().any(|part| part == MAPPINGS_FOLDER) {
                loader.read(name, text.as_bytes(), Loader::spec);
            }
        }
        loader.embedded = loader.digests.iter().map(|(name, _)| name.clone()).collect();
        let readings =
            loader.wordings.iter().flat_map(|file| &file.content).flat_map(|wording| &wording.readings);
        loader.known_readings =
            readings.map(|reading| (reading.id.clone(), reading.default.clone())).collect();
        for folder in &sources.specs {
            loader.read_specs(folder);
        }
        if let Some(path) = &sources.prices {
            loader.read_path(path, Loader::price_list);
        }
        loader
    }

    fn read_specs(&mut self, folder: &Path) {
        if folder.is_file() {
            return self.read_path(folder, Loader::spec);
        }
        let mut paths = Vec::new();
        match spec_files(folder, DEEPEST_FOLDER, &mut paths) {
            Err(cause) => {
                self.errors.push(InputError::in_file(folder.display(), format!("cannot be read: {cause}")))
            }
            Ok(()) if paths.is_empty() => {
                self.errors.push(InputError::in_file(folder.display(), "holds no YAML or JSON file"))
            }
            Ok(()) => {}
        }
        paths.sort();
        for path in paths {
            self.read_path(&path, Loader::spec);
        }
    }

    fn read_path(&mut self, path: &Path, take: Take) {
        // One byte over the limit is enough for the decoder to refuse it.
        let mut bytes = Vec::new();
        let limit = document::LARGEST_DOCUMENT + 1;
        match fs::File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)) {
            Ok(_) => self.read(&path.display().to_string(), &bytes, take),
            Err(cause) => {
                self.errors.push(InputError::in_file(path.display(), format!("cannot be read: {cause}")))
            }
        }
    }

    fn read(&mut self, name: &str, bytes: &[u8], take: Take) {
        let roots = match document::decode_bytes(name, bytes)
            .and_then(|text| document::documents(name, &text))
        {
            Ok(roots) if roots.is_empty() => return self.errors.push(InputError::in_file(name, "is empty")),
            Ok(roots) => roots,
            Err(error) => return self.errors.push(error),
        };
        let mut used = false;
        for root in roots {
            if self.has_known_version(name, &root) {
                used |= take(self, File { name: name.to_owned(), root, written: None, content: () });
            }
        }
        if used {
            let digest = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
            self.digests.push((name.to_owned(), digest));
        }
    }

    fn has_known_version(&mut self, name: &str, root: &Node) -> bool {
        let Some(node) = root.get("version") else { return true };
        let newest = if root.get("terms").is_some() { language::VERSION } else { FORMAT_VERSION };
        let cause = match node.text().and_then(|text| text.parse::<u32>().ok()) {
            Some(version) if (1..=newest).contains(&version) => return true,
            Some(0) | None => "`version` must be a whole number from 1".to_owned(),
            Some(newer) => {
                format!("format version {newer} needs a newer tariffcheck; this one reads {newest}")
            }
        };
        self.errors.push(InputError::at(name, node.line, cause));
        false
    }

    fn spec(&mut self, file: File<()>) -> bool {
        let has = |key| file.root.get(key).is_some();
        if has("terms") || has("plans") {
            let file = self.terms_file(file.name, file.root);
            self.put("terms", file, |loader| &mut loader.terms);
        } else if has("rules_of") {
            let file = self.decoded(file);
            self.put("rules_of", file, |loader| &mut loader.wordings);
        } else if has("market") {
            let file = self.decoded(file);
            self.put("market", file, |loader| &mut loader.markets);
        } else if has(EQUIVALENTS_KEY) {
            self.equivalents.push(file.holding(self.embedded.is_empty()));
            return false;
        } else if self.skip_price_lists {
            let list = PriceList::read(&file.name, &file.root, &mut self.errors);
            self.unused_price_lists.extend((!self.embedded.is_empty()).then_some(list));
            return false;
        } else {
            return self.price_list(file);
        }
        true
    }

    pub fn terms_file(&mut self, name: String, written: Node) -> File<Option<Terms>> {
        let root = language::in_full(&name, &written, &mut self.errors);
        if let Some(error) = super::combinations::unsupported(&name, &written) {
            self.errors.push(error);
            return File { name, root, written: Some(written), content: None };
        }
        self.decoded(File { name, root, written: Some(written), content: () })
    }

    fn price_list(&mut self, file: File<()>) -> bool {
        let list = PriceList::read(&file.name, &file.root, &mut self.errors);
        self.price_lists.push(file.holding(list));
        true
    }

    fn decoded<T: DeserializeOwned>(&mut self, file: File<()>) -> File<Option<T>> {
        let content = document::decode(&file.name, &file.root).map_err(|errors| self.errors.extend(errors.0));
        file.holding(content.ok())
    }

    /// Adds a file, in place of an embedded one with the same id.
    fn put<T>(&mut self, id_key: &str, file: File<T>, list: fn(&mut Loader) -> &mut Vec<File<T>>) {
        let Some(index) = list(self).iter().position(|old| old.text(id_key) == file.text(id_key)) else {
            return list(self).push(file);
        };
        let (name, line) = (file.name.clone(), file.line_of(id_key));
        let old = std::mem::replace(&mut list(self)[index], file);
        match self.embedded.iter().position(|embedded| *embedded == old.name) {
            Some(position) => {
                self.embedded.remove(position);
                self.digests.retain(|(name, _)| *name != old.name);
            }
            None => self.errors.push(InputError::at(
                name,
                line,
                format!("`{}` is already defined in {}", old.text(id_key), old.name),
            )),
        }
    }

    pub fn finish(&mut self) -> Result<Catalog, InputErrors> {
        // Terms that bring their own rules no longer need the embedded wording.
        let self_contained = |id: &str| {
            self.terms.iter().any(|file| file.text("terms") == id && file.as_written().get("rules").is_some())
        };
        self.wordings
            .retain(|file| !(self.embedded.contains(&file.name) && self_contained(file.text("rules_of"))));
        let lists = Vec::from_iter(self.price_lists.iter().map(|file| &file.root));
        check::specs(
            &self.terms,
            &self.wordings,
            &self.markets,
            &lists,
            &self.known_readings,
            &mut self.errors,
        );
        if self.allows_unapplied_rules {
            self.errors.retain(|error| !error.cause.ends_with(check::UNAPPLIED));
        }

        let all_read = self.terms.iter().all(|file| file.content.is_some());
        let terms: Vec<Terms> =
            self.terms.iter().filter_map(|file| with_wording(file, &self.wordings)).collect();
        let markets: Vec<Market> = self.markets.iter().filter_map(|file| file.content.clone()).collect();
        for list in self.unused_price_lists.iter().filter(|_| all_read) {
            check::price_list(list, &terms, &markets, &mut self.errors);
        }
        let mut prices = PriceList::default();
        let own = Vec::from_iter(
            self.terms.iter().flat_map(|file| PriceList::in_terms(&file.name, &file.root, &mut self.errors)),
        );
        // A terms file's own prices replace the embedded ones, and give way to the user's lists.
        let (embedded, given): (Vec<_>, Vec<_>) =
            self.price_lists.iter().partition(|file| self.embedded.contains(&file.name));
        embedded.into_iter().for_each(|file| prices.overlay(file.content.clone()));
        for list in own.into_iter().chain(given.into_iter().map(|file| file.content.clone())) {
            if all_read {
                check::price_list(&list, &terms, &markets, &mut self.errors);
            }
            prices.overlay(list);
        }
        match Catalog::new(terms, markets, prices, self.digests.clone()) {
            Ok(catalog) if self.errors.is_empty() => return Ok(catalog),
            Ok(_) => {}
            Err(more) => self.errors.extend(more.0),
        }
        self.errors.sort();
        self.errors.dedup();
        Err(InputErrors(self.errors.clone()))
    }
}

/// The terms with the rules and readings of their wording file, each rule knowing its line.
fn with_wording(file: &File<Option<Terms>>, wordings: &[File<Option<WordingFile>>]) -> Option<Terms> {
    let mut terms = file.content.clone()?;
    let mut places: Vec<Location> = file.places_of("rules").collect();
    let names = terms.plans.iter_mut().map(|plan| (&mut plan.name, &plan.id));
    names
        .chain([(&mut terms.name, &terms.id)])
        .filter(|(name, _)| name.is_empty())
        .for_each(|(name, id)| name.clone_from(id));
    terms.follows_all_switches =
        language::version(&file.root) > 1 && file.as_written().get("readings").and_then(Node::list).is_none();
    if let Some(wording) = wordings.iter().find(|wording| wording.text("rules_of") == terms.id) {
        let content = wording.content.clone()?;
        terms.follows_all_switches &= content.readings.is_empty();
        terms.rules.extend(content.rules);
        terms.readings.extend(content.readings);
        places.extend(wording.places_of("rules"));
    }
    for (rule, place) in terms.rules.iter_mut().zip(places) {
        rule.source = place;
    }
    RuleUse::record(&file.root, &mut terms);
    Some(terms)
}

fn spec_files(folder: &Path, depth: usize, found: &mut Vec<PathBuf>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")) {
            continue;
        } else if path.is_dir() && depth == 0 {
            return Err(std::io::Error::other(format!("folders nest more than {DEEPEST_FOLDER} deep")));
        } else if path.is_dir() && !path.ends_with(MAPPINGS_FOLDER) {
            spec_files(&path, depth - 1, found)?;
        } else if ["yaml", "yml", "json"].iter().any(|known| extension == *known) {
            found.push(path);
        }
    }
    Ok(())
}
