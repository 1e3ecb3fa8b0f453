//! A set of templates, the one that is built in, and how a recipe names or holds one.

use std::{
    fmt,
    sync::{Arc, LazyLock},
};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{drawing::Drawing, template::Template};
use crate::limits::within;

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../assets/templates/", $name, ".txt")))),*]
    };
}

/// The name and the text of each file in `assets/templates`.
const FILES: [(&str, &str); 12] = built_in!(
    "barracks",
    "chapel",
    "cistern",
    "crossing",
    "crypt",
    "great-hall",
    "guardroom",
    "kitchen",
    "library",
    "smithy",
    "throne-room",
    "treasury"
);

static STANDARD: LazyLock<Templates> = LazyLock::new(|| {
    let read = |(name, text)| Template::from_text(name, text).expect("a test reads each one");
    Templates(FILES.map(read).map(Arc::new).into())
});

/// Hand-drawn rooms with their possible doors, furniture and roles. Each main room of a dungeon
/// is one of them, turned or mirrored.
///
/// [`read_templates`](crate::formats::read_templates) reads a designer's own. A clone is cheap.
///
/// ```
/// use undercroft::{Seed, dungeon::{Dungeon, Recipe, Templates}};
///
/// let mut recipe = Recipe::default();
/// recipe.templates = Some(Templates::standard());
/// let level = Dungeon::generate(&recipe, Seed(7))?;
/// assert!(level.rooms.iter().all(|room| room.main != room.template.is_empty()));
/// # Ok::<(), undercroft::GenerateError>(())
/// ```
#[derive(Clone)]
pub struct Templates(Arc<[Arc<Template>]>);

impl Templates {
    /// What a recipe and the command line call the set that is built in.
    pub(crate) const STANDARD: &str = "standard";
    const MOST: usize = 200;

    /// The twelve that come with the program.
    pub fn standard() -> Self {
        STANDARD.clone()
    }

    /// The name of each, in order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|template| template.name())
    }

    /// Orders them by name, so that no level depends on the order of a folder.
    pub(crate) fn new(mut all: Vec<Template>) -> Result<Self, String> {
        Self::check_count(all.len())?;
        all.sort_by(|a, b| a.name().cmp(b.name()));
        if all[0].name().is_empty() {
            return Err("a template needs a name".to_owned());
        }
        match all.array_windows().find(|[a, b]| a.name() == b.name()) {
            Some([twin, _]) => Err(format!("two templates are called {:?}", twin.name())),
            None => Ok(Self(all.into_iter().map(Arc::new).collect())),
        }
    }

    pub(crate) fn check_count(count: usize) -> Result<(), String> {
        within("the number of templates", count, 1..=Self::MOST).map_err(|it| it.to_string())
    }

    pub(crate) fn all(&self) -> &[Arc<Template>] {
        &self.0
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Arc<Template>> {
        let index = self.0.binary_search_by_key(&name, |it| it.name()).ok()?;
        Some(&self.0[index])
    }

    pub(crate) fn is_standard(&self) -> bool {
        *self == *STANDARD
    }
}

impl PartialEq for Templates {
    fn eq(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|set| set.0.iter().map(|it| &it.drawing));
        Arc::ptr_eq(&self.0, &other.0) || ours.eq(theirs)
    }
}

impl fmt::Debug for Templates {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.names()).finish()
    }
}

/// The built-in set is written as its name. Any other is written whole, so that a level, a preset
/// or a share code needs no folder.
impl Serialize for Templates {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.is_standard() {
            true => Self::STANDARD.serialize(serializer),
            false => serializer.collect_seq(self.0.iter().map(|it| &it.drawing)),
        }
    }
}

impl<'de> Deserialize<'de> for Templates {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Visitor)
    }
}

struct Visitor;

impl<'de> de::Visitor<'de> for Visitor {
    type Value = Templates;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of templates, or {:?}", Templates::STANDARD)
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Templates, E> {
        match name.eq_ignore_ascii_case(Templates::STANDARD) {
            true => Ok(Templates::standard()),
            false => Err(E::invalid_value(de::Unexpected::Str(name), &self)),
        }
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Templates, A::Error> {
        let mut all = Vec::new();
        while let Some(drawing) = list.next_element::<Drawing>()? {
            Templates::check_count(all.len() + 1).map_err(de::Error::custom)?;
            let name = drawing.name.clone();
            let faulty = |fault| de::Error::custom(format!("the template {name:?}: {fault}"));
            all.push(Template::new(drawing).map_err(faulty)?);
        }
        Templates::new(all).map_err(de::Error::custom)
    }
}
