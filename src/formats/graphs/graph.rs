//! The nodes and edges that a DOT text declares, with its defaults and subgraphs worked in.

use std::collections::BTreeMap;

use pest::iterators::{Pair, Pairs};

use super::{
    attributes::{Attribute, Attributes, Holder},
    syntax::{self, Rule, line_at, text_of},
};
use crate::{formats::error::Flaw, limits::within, logic::World};

/// The most bytes of names and values, once each node and edge has its own copy.
const MAX_EXPANDED: usize = 16 << 20;

pub(super) struct Graph<'a> {
    text: &'a str,
    pub name: String,
    is_directed: bool,
    /// For a strict graph, the one edge of each pair of nodes.
    strict_edges: Option<BTreeMap<(usize, usize), usize>>,
    /// Whether its nodes have the style that Undercroft's exports give them.
    pub is_styled_as_ours: bool,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    indices: BTreeMap<String, usize>,
    expanded: usize,
}

pub(super) struct Node {
    pub name: String,
    /// Whether it has a statement of its own, and is not just named by an edge.
    pub is_declared: bool,
    /// Where the text first names it.
    pub offset: usize,
    pub attributes: Attributes,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes,
}

#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

impl<'a> Graph<'a> {
    pub fn read(text: &'a str) -> Result<Self, Flaw> {
        let parts = syntax::parse(text)?;
        let part = |rule| parts.clone().take(3).find(|part| part.as_rule() == rule);
        let mut graph = Self {
            text,
            name: part(Rule::id).map(text_of).unwrap_or_default(),
            is_directed: part(Rule::digraph).is_some(),
            strict_edges: part(Rule::strict).map(|_| BTreeMap::new()),
            is_styled_as_ours: false,
            nodes: Vec::new(),
            edges: Vec::new(),
            indices: BTreeMap::new(),
            expanded: 0,
        };
        graph.statements(parts, Defaults::default())?;
        Ok(graph)
    }

    /// Each way that `edge` can be taken, from one node to another.
    pub fn ways(&self, edge: &Edge) -> impl Iterator<Item = (usize, usize)> + use<> {
        let both = [(edge.from, edge.to), (edge.to, edge.from)];
        let ways = both.into_iter().take(if self.is_directed { 1 } else { 2 });
        ways.filter(|(from, to)| from != to)
    }

    /// A flaw on the line of the byte at `offset`.
    pub fn flaw(&self, offset: usize, cause: impl ToString) -> Flaw {
        Flaw::new(cause).on_line(line_at(self.text, offset))
    }

    /// Gives the nodes that the statements name, each once.
    fn statements(
        &mut self,
        parts: Pairs<Rule>,
        mut defaults: Defaults,
    ) -> Result<Vec<usize>, Flaw> {
        let mut named = Vec::new();
        for part in parts {
            match part.as_rule() {
                Rule::chain => named.extend(self.chain(part, &defaults)?),
                Rule::defaults => self.defaults(part, &mut defaults)?,
                _ => {}
            }
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    fn defaults(&mut self, statement: Pair<Rule>, defaults: &mut Defaults) -> Result<(), Flaw> {
        self.is_styled_as_ours |= statement.as_str().contains("rounded,filled");
        let mut parts = statement.into_inner();
        match parts.next().map(|word| word.as_rule()) {
            Some(Rule::node) => defaults.node.extend(self.attributes(parts, Holder::Node)?),
            Some(Rule::edge) => defaults.edge.extend(self.attributes(parts, Holder::Edge)?),
            _ => {}
        }
        Ok(())
    }

    /// Reads `a [..]` or `a -> b -> { c d } [..]`, and gives the nodes that it names.
    fn chain(&mut self, chain: Pair<Rule>, defaults: &Defaults) -> Result<Vec<usize>, Flaw> {
        let (offset, parts) = (chain.as_span().start(), chain.into_inner());
        let mut groups = Vec::new();
        for part in parts.clone() {
            match part.as_rule() {
                Rule::subgraph => {
                    groups.push(self.statements(part.into_inner(), defaults.clone())?)
                }
                Rule::nodes => {
                    let ids = part.into_inner().filter(|it| it.as_rule() == Rule::id);
                    groups.push(
                        ids.map(|id| self.node(id, defaults))
                            .collect::<Result<_, _>>()?,
                    );
                }
                Rule::arrow if (part.as_str() == "->") != self.is_directed => {
                    let cause = "a `digraph` joins nodes with `->`, and a `graph` with `--`";
                    return Err(self.flaw(part.as_span().start(), cause));
                }
                _ => {}
            }
        }
        if let [nodes] = &groups[..] {
            let given = self.attributes(parts, Holder::Node)?;
            for &node in nodes {
                self.expand(offset, &given, 0)?;
                self.nodes[node].is_declared = true;
                self.nodes[node].attributes.extend(given.clone());
            }
        } else {
            let given = self.attributes(parts, Holder::Edge)?;
            for [tails, heads] in groups.array_windows() {
                for (&from, &to) in tails
                    .iter()
                    .flat_map(|from| heads.iter().map(move |to| (from, to)))
                {
                    self.edge((from, to), &given, defaults, offset)?;
                }
            }
        }
        Ok(groups.concat())
    }

    fn node(&mut self, id: Pair<Rule>, defaults: &Defaults) -> Result<usize, Flaw> {
        let (offset, name) = (id.as_span().start(), text_of(id));
        if let Some(&index) = self.indices.get(&name) {
            return Ok(index);
        }
        let index = self.nodes.len();
        within("the number of nodes", index + 1, 0..=World::MAX_REGIONS)
            .map_err(|error| self.flaw(offset, error))?;
        self.expand(offset, &defaults.node, 0)?;
        self.indices.insert(name.clone(), index);
        self.nodes.push(Node {
            name,
            is_declared: false,
            offset,
            attributes: defaults.node.clone(),
        });
        Ok(index)
    }

    fn edge(
        &mut self,
        (from, to): (usize, usize),
        given: &Attributes,
        defaults: &Defaults,
        offset: usize,
    ) -> Result<(), Flaw> {
        let names = self.nodes[from].name.len() + self.nodes[to].name.len();
        self.expand(offset, given, names)?;
        self.expand(offset, &defaults.edge, 0)?;
        let pair = if self.is_directed || from < to {
            (from, to)
        } else {
            (to, from)
        };
        let next = self.edges.len();
        let index = (self.strict_edges.as_mut()).map_or(next, |it| *it.entry(pair).or_insert(next));
        if index == next {
            within("the number of edges", next + 1, 0..=World::MAX_PARTS)
                .map_err(|error| self.flaw(offset, error))?;
            let attributes = defaults.edge.clone();
            self.edges.push(Edge {
                from,
                to,
                attributes,
            });
        }
        self.edges[index].attributes.extend(given.clone());
        Ok(())
    }

    /// Counts one more copy of `attributes`, and `more` bytes. A short text can ask for very many.
    fn expand(&mut self, offset: usize, attributes: &Attributes, more: usize) -> Result<(), Flaw> {
        let values = attributes.values().map(|attribute| attribute.value.len());
        self.expanded += values.sum::<usize>() + more + 1;
        if self.expanded <= MAX_EXPANDED {
            return Ok(());
        }
        let limit = MAX_EXPANDED >> 20;
        Err(self.flaw(
            offset,
            format!("written out in full, the graph would take more than {limit} MiB"),
        ))
    }

    fn attributes(&self, parts: Pairs<Rule>, holder: Holder) -> Result<Attributes, Flaw> {
        let lists = parts.filter(|part| part.as_rule() == Rule::attributes);
        let mut attributes = Attributes::new();
        for attribute in lists.flat_map(Pair::into_inner) {
            let offset = attribute.as_span().start();
            let mut ids = attribute.into_inner().filter(|it| it.as_rule() == Rule::id);
            let Some((name, value)) = ids.next().map(text_of).zip(ids.next()) else {
                continue;
            };
            if let Some(name) = holder
                .known(&name)
                .map_err(|cause| self.flaw(offset, cause))?
            {
                let value = text_of(value).into();
                attributes.insert(name, Attribute { value, offset });
            }
        }
        Ok(attributes)
    }
}
