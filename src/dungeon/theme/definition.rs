//! A whole theme, the six that are built in, and how a recipe names or holds one.

use std::{
    fmt,
    sync::{Arc, LazyLock},
};

use ron::extensions::Extensions;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{architecture::Architecture, art::Art, fault::ThemeFault, furnishing::Furnishing};

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../assets/themes/", $name, ".ron")))),*]
    };
}

/// The name and the text of each file in `assets/themes`.
const FILES: [(&str, &str); 6] = built_in!("keep", "tomb", "temple", "prison", "caverns", "ruins");

static BUILT_IN: LazyLock<[Theme; 6]> = LazyLock::new(|| {
    let ron = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
    let read = |text| ron.from_str(text).expect("a test reads every theme");
    FILES.map(|(_, text)| Theme(Arc::new(read(text))))
});

/// The shapes, roles, furniture, names, monsters and art of a dungeon.
///
/// [`read_theme`](crate::formats::read_theme) reads a designer's own. A clone is cheap.
///
/// ```
/// use undercroft::{Seed, dungeon::{Dungeon, Recipe, Theme}};
///
/// let mut recipe = Recipe::default();
/// recipe.theme = Theme::named("tomb");
/// recipe.layout.rooms = Some(40);
/// let tomb = Dungeon::generate(&recipe, Seed(7))?;
/// assert!(tomb.rooms.iter().all(|room| !room.role.is_empty()));
/// # Ok::<(), undercroft::GenerateError>(())
/// ```
#[derive(Clone)]
pub struct Theme(Arc<Definition>);

/// A theme as its file spells it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Definition {
    name: String,
    #[serde(default)]
    about: String,
    #[serde(default)]
    shape: Architecture,
    #[serde(default)]
    furnishing: Furnishing,
    #[serde(default)]
    art: Art,
}

impl Theme {
    /// The themes that come with the program.
    pub fn built_in() -> &'static [Self] {
        &*BUILT_IN
    }

    /// The built-in theme called `name`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        let is_named = |theme: &&Self| theme.name().eq_ignore_ascii_case(name);
        Self::built_in().iter().find(is_named).cloned()
    }

    /// What its file calls it.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn new(definition: Definition) -> Result<Self, ThemeFault> {
        if definition.name.trim().is_empty() {
            return Err(ThemeFault::new("name", "a theme needs a name"));
        }
        let sections = [
            ("shape", definition.shape.validate()),
            ("furnishing", definition.furnishing.validate()),
            ("art", definition.art.validate()),
        ];
        for (section, verdict) in sections {
            verdict.map_err(|fault| fault.inside(section))?;
        }
        Ok(Self(Arc::new(definition)))
    }

    /// What its levels are like, in a phrase.
    pub(crate) fn about(&self) -> &str {
        &self.0.about
    }

    pub(crate) fn architecture(&self) -> &Architecture {
        &self.0.shape
    }

    pub(crate) fn furnishing(&self) -> &Furnishing {
        &self.0.furnishing
    }

    pub(crate) fn art(&self) -> &Art {
        &self.0.art
    }

    /// The text of its file, with the comments, if it is built in.
    pub(crate) fn file(&self) -> Option<&'static str> {
        let index = Self::built_in().iter().position(|theme| theme == self)?;
        Some(FILES[index].1)
    }

    /// As in "keep, tomb, …".
    pub(crate) fn names() -> String {
        FILES.map(|(name, _)| name).join(", ")
    }
}

impl PartialEq for Theme {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl fmt::Debug for Theme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Theme").field(&self.name()).finish()
    }
}

/// A built-in theme is written as its name. Any other is written whole, so that a level, a preset
/// or a share code needs no second file.
impl Serialize for Theme {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.file() {
            Some(_) => self.name().serialize(serializer),
            None => self.0.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Theme {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;

        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Theme;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a theme, or the name of a built-in one")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Theme, E> {
                let names = Theme::names();
                let unknown = format!("there is no theme {name:?}; the themes are {names}");
                Theme::named(name).ok_or_else(|| E::custom(unknown))
            }

            fn visit_map<A: de::MapAccess<'de>>(self, fields: A) -> Result<Theme, A::Error> {
                let fields = de::value::MapAccessDeserializer::new(fields);
                Theme::new(Definition::deserialize(fields)?).map_err(de::Error::custom)
            }
        }

        deserializer.deserialize_any(Visitor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_theme_is_valid_and_named_as_its_file() {
        for (theme, (name, _)) in Theme::built_in().iter().zip(FILES) {
            assert_eq!(Theme::new((*theme.0).clone()).as_ref(), Ok(theme));
            assert_eq!(theme.name(), name);
        }
    }
}
