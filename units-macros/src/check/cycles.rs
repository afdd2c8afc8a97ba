//! Declarations of one call that are defined by themselves. Rustc would report those in its own terms.

use std::collections::HashMap;

use proc_macro2::Ident;

use crate::report::Report;

/// Takes each name with the names that it is defined by, and gives the indices at which to cut every cycle.
pub(super) fn find(definitions: &[(Ident, Vec<Ident>)], report: &mut Report) -> Vec<usize> {
    let indices: HashMap<&Ident, usize> =
        definitions.iter().enumerate().map(|(index, (name, _))| (name, index)).collect();
    let (mut is_seen, mut is_open) = (vec![false; definitions.len()], vec![false; definitions.len()]);
    let mut cuts = Vec::new();
    for root in 0..definitions.len() {
        // A depth-first search with a stack of its own, as a chain of definitions can be long.
        let mut path = if std::mem::replace(&mut is_seen[root], true) { Vec::new() } else { vec![(root, 0)] };
        while let Some((current, next)) = path.last_mut() {
            let (current, (name, mentions)) = (*current, &definitions[*current]);
            let mention = mentions.get(*next).filter(|_| !cuts.contains(&current));
            (*next, is_open[current]) = (*next + 1, mention.is_some());
            let Some(mention) = mention else {
                path.pop();
                continue;
            };
            let Some(&target) = indices.get(mention) else { continue };
            if is_open[target] {
                let through = if target == current { String::new() } else { format!(", through `{mention}`") };
                report.error(mention, format!("`{name}` is defined by itself{through}"));
                cuts.push(current);
            } else if !std::mem::replace(&mut is_seen[target], true) {
                path.push((target, 0));
            }
        }
    }
    cuts
}
