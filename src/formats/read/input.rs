//! A named file or stream, read one document at a time.

use std::{io::Read, path::Path, sync::Arc};

use super::{
    document::{Document, Syntax},
    folder::Folder,
    split::Documents,
};
use crate::{
    formats::{Format, ReadError, error::Flaw},
    platform::fs::File,
};

pub(in crate::formats) struct Input<'a> {
    name: String,
    folder: Option<Arc<dyn Folder>>,
    documents: Documents<'a>,
    is_untouched: bool,
}

impl<'a> Input<'a> {
    /// Reads from `input`, which errors call `name`.
    pub fn new(name: &str, input: impl Read + Send + 'a) -> Result<Self, ReadError> {
        Ok(Self {
            name: name.to_owned(),
            folder: None,
            documents: Documents::new(input).map_err(|flaw| flaw.in_file(name))?,
            is_untouched: true,
        })
    }

    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        let (name, file, folder) = Self::file(path.as_ref())?;
        Ok(Self::new(&name, file)?.in_folder(folder))
    }

    /// What errors call the file at `path`, its bytes, and the folder that it lies in.
    pub fn file(
        path: &Path,
    ) -> Result<(String, impl Read + Send + use<>, Arc<dyn Folder>), ReadError> {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| Flaw::from(error).in_file(&name))?;
        Ok((name, file, Arc::new(path.with_file_name(""))))
    }

    pub fn in_folder(self, folder: Arc<dyn Folder>) -> Self {
        let folder = Some(folder);
        Self { folder, ..self }
    }

    /// The one document that there must be, as `read` understands it.
    pub fn single_as<T>(mut self, read: Reader<T>) -> Result<T, ReadError> {
        let first = self.next_as(read).unwrap_or_else(|| Err(self.empty()))?;
        let surplus: Reader<()> = |document| match document.syntax {
            Syntax::Json => Err(Flaw::new(
                "a second level begins, where only one can be used",
            )),
            _ => Err(Flaw::new("stray text follows the end")),
        };
        self.next_as(surplus).transpose()?;
        Ok(first)
    }

    pub fn next_as<T>(&mut self, read: Reader<T>) -> Option<Result<T, ReadError>> {
        let is_first = std::mem::take(&mut self.is_untouched);
        let Some(document) = self.documents.next() else {
            return is_first.then(|| Err(self.empty()));
        };
        let value = document.and_then(|mut document| {
            document.folder.clone_from(&self.folder);
            // A RON map opens with a brace too.
            let may_be_ron = Format::from_path(&self.name) == Some(Format::Ron);
            if may_be_ron && document.syntax == Syntax::Json && !document.is_well_formed() {
                document.syntax = Syntax::Ron;
            }
            read(&document).map_err(|flaw| document.locate(flaw))
        });
        Some(value.map_err(|flaw| flaw.in_file(&self.name)))
    }

    fn empty(&self) -> ReadError {
        Flaw::new("it is empty").in_file(&self.name)
    }
}

type Reader<T> = fn(&Document) -> Result<T, Flaw>;
