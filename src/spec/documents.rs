//! The specs as documents, from which a catalog can be made again with one of them changed.

use super::check::File;
use super::load::{Loader, Sources};
use super::{Catalog, WordingFile};
use crate::document::{self, Node};
use crate::domain::InputErrors;

/// The key by which a list of equivalent mutants is known among the specs.
pub const EQUIVALENTS_KEY: &str = "equivalent_mutants";

pub struct SpecDocuments {
    loader: Loader,
    readings: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Document<'a> {
    pub name: &'a str,
    pub root: &'a Node,
    pub is_embedded: bool,
}

impl SpecDocuments {
    pub fn load(sources: &Sources) -> Result<(SpecDocuments, Catalog), InputErrors> {
        let mut loader = Loader::of(sources);
        let catalog = loader.finish()?.with_readings(&sources.readings)?;
        Ok((SpecDocuments { loader, readings: sources.readings.clone() }, catalog))
    }

    /// The terms file, then its wording if that is apart.
    pub fn of_terms(&self, id: &str) -> impl Iterator<Item = Document<'_>> {
        let terms = self.loader.terms.iter().filter(move |file| file.text("terms") == id);
        let wordings = self.loader.wordings.iter().filter(move |file| file.text("rules_of") == id);
        terms.map(|file| self.document(file)).chain(wordings.map(|file| self.document(file)))
    }

    pub fn equivalents(&self) -> impl Iterator<Item = Document<'_>> {
        self.loader
            .equivalents
            .iter()
            .map(|file| Document { is_embedded: file.content, ..self.document(file) })
    }

    /// The ids of the readings that the user has set.
    pub fn switched(&self) -> impl Iterator<Item = &str> {
        self.readings.iter().filter_map(|choice| Some(choice.split_once('=')?.0.trim()))
    }

    fn document<'a, T>(&self, file: &'a File<T>) -> Document<'a> {
        Document {
            name: &file.name,
            root: file.as_written(),
            is_embedded: self.loader.embedded.contains(&file.name),
        }
    }

    /// It is checked as any spec is, but may leave a rule with nothing that applies it.
    pub fn with_changed(&self, old: &Document<'_>, root: Node) -> Result<Catalog, InputErrors> {
        let (name, own) = (old.name.to_owned(), &self.loader);
        let mut loader;
        if let Some(index) = own.terms.iter().position(|file| std::ptr::eq(file.as_written(), old.root)) {
            loader = own.clone();
            loader.terms[index] = loader.terms_file(name, root);
        } else {
            let index = own.wordings.iter().position(|file| std::ptr::eq(&file.root, old.root));
            let content = Some(document::decode::<WordingFile>(&name, &root)?);
            loader = own.clone();
            loader.wordings[index.expect("the document is one of these")] =
                File { name, root, written: None, content };
        }
        loader.allows_unapplied_rules = true;
        Ok(loader.finish()?.with_readings(&self.readings)?)
    }
}
