//! As much of [`std::fs`] as the program uses, on the folder in memory.

use std::{
    collections::BTreeSet,
    io::{self, Cursor, ErrorKind, Read, Seek, Write},
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use super::store::{Bytes, Entry, store, tidied};

fn missing() -> io::Error {
    let advice = "the browser has no such file; choose or drop it together with those that name it";
    io::Error::new(ErrorKind::NotFound, advice)
}

pub struct File(Cursor<Bytes>);

impl File {
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        let entry = store().find(path.as_ref()).cloned().ok_or_else(missing)?;
        Ok(Self(Cursor::new(entry.bytes)))
    }

    /// Makes an empty file. Only an [`AtomicWriteFile`] can fill one.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        AtomicWriteFile::open(&path)?.commit()?;
        Self::open(path)
    }

    /// The page holds the locks, and leaves out each folder that another page has locked.
    pub fn lock(&self) -> io::Result<()> {
        Ok(())
    }

    pub fn try_lock(&self) -> io::Result<()> {
        self.lock()
    }
}

impl Read for File {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for File {
    fn seek(&mut self, to: io::SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

impl Write for File {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::Error::other("it is not a file"))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub struct AtomicWriteFile(PathBuf, Vec<u8>);

impl AtomicWriteFile {
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        Ok(Self(path.as_ref().to_owned(), Vec::new()))
    }

    pub fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.1.write_all(bytes)
    }

    pub fn commit(self) -> io::Result<()> {
        store().write(&self.0, self.1.into());
        Ok(())
    }
}

/// `None` is a folder.
pub struct Metadata(Option<Entry>);

impl Metadata {
    pub fn is_file(&self) -> bool {
        self.0.is_some()
    }

    pub fn is_dir(&self) -> bool {
        self.0.is_none()
    }

    pub fn len(&self) -> u64 {
        self.0.as_ref().map_or(0, |file| file.bytes.len() as u64)
    }

    pub fn modified(&self) -> io::Result<SystemTime> {
        let version = self.0.as_ref().map_or(0, |file| file.version);
        Ok(SystemTime::UNIX_EPOCH + Duration::from_secs(version))
    }

    pub fn permissions(&self) -> Permissions {
        Permissions
    }
}

pub struct Permissions;

impl Permissions {
    pub fn readonly(&self) -> bool {
        false
    }
}

pub fn metadata(path: impl AsRef<Path>) -> io::Result<Metadata> {
    let (store, path) = (store(), tidied(path.as_ref()));
    if store.within(&path).any(|inside| *inside != path) {
        return Ok(Metadata(None));
    }
    let file = store.find(&path).ok_or_else(missing)?;
    Ok(Metadata(Some(file.clone())))
}

pub struct DirEntry(PathBuf);

impl DirEntry {
    pub fn path(&self) -> PathBuf {
        self.0.clone()
    }
}

pub fn read_dir(folder: &Path) -> io::Result<impl Iterator<Item = io::Result<DirEntry>> + use<>> {
    let depth = tidied(folder).iter().count();
    let child = |path: &PathBuf| Some(folder.join(path.iter().nth(depth)?));
    let children = BTreeSet::from_iter(store().within(folder).filter_map(child));
    Ok(children.into_iter().map(DirEntry).map(Ok))
}

pub fn read(path: impl AsRef<Path>) -> io::Result<Vec<u8>> {
    Ok(File::open(path)?.0.into_inner().to_vec())
}

pub fn absolute(path: impl AsRef<Path>) -> io::Result<PathBuf> {
    Ok(Path::new("/").join(tidied(path.as_ref())))
}

pub use absolute as canonicalize;

pub fn read_link(_: &Path) -> io::Result<PathBuf> {
    Err(ErrorKind::InvalidInput.into())
}

pub fn create_dir_all(_: impl AsRef<Path>) -> io::Result<()> {
    Ok(())
}

pub fn rename(from: impl AsRef<Path>, to: impl AsRef<Path>) -> io::Result<()> {
    let mut store = store();
    let bytes = store.remove(from.as_ref()).ok_or_else(missing)?;
    store.write(to.as_ref(), bytes);
    Ok(())
}

pub fn remove_file(path: impl AsRef<Path>) -> io::Result<()> {
    store().remove(path.as_ref()).map(drop).ok_or_else(missing)
}

pub fn remove_dir_all(folder: impl AsRef<Path>) -> io::Result<()> {
    let inside = Vec::from_iter(store().within(folder.as_ref()).cloned());
    inside.into_iter().try_for_each(remove_file)
}
