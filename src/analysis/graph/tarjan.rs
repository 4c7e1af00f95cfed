//! Strongly connected components of a graph that is in memory, without a copy of its edges and without recursion.

const UNSEEN: u32 = 0;
const CLOSED: u32 = u32::MAX;

/// The components of the nodes below `count`, each after all that it leads to.
pub(crate) fn components<I: Iterator<Item = u32>>(count: usize, successors: impl Fn(u32) -> I) -> Vec<Vec<u32>> {
    components_among(&Vec::from_iter(0..count as u32), successors, &mut vec![UNSEEN; count])
}

/// The same among `members`, which no edge leaves. `marks` is scratch space, with room for every node.
pub(crate) fn components_among<I: Iterator<Item = u32>>(
    members: &[u32],
    successors: impl Fn(u32) -> I,
    marks: &mut [u32],
) -> Vec<Vec<u32>> {
    members.iter().for_each(|&member| marks[member as usize] = UNSEEN);
    // An open node is marked with its place in `open`, from 1.
    let (mut found, mut open, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for &root in members {
        let mut entering = Some(root).filter(|&root| marks[root as usize] == UNSEEN);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                marks[node as usize] = open.len() as u32;
                path.push((successors(node), open.len() as u32, open.len() as u32));
            }
            let Some((next, own, lowest)) = path.last_mut() else { break };
            for to in next {
                match marks[to as usize] {
                    UNSEEN => {
                        entering = Some(to);
                        break;
                    }
                    mark => *lowest = mark.min(*lowest),
                }
            }
            if entering.is_none() {
                let (own, lowest) = (*own, *lowest);
                path.pop();
                if lowest == own {
                    let component = open.split_off(own as usize - 1);
                    component.iter().for_each(|&member| marks[member as usize] = CLOSED);
                    found.push(component);
                } else if let Some((_, _, parents)) = path.last_mut() {
                    *parents = lowest.min(*parents);
                }
            }
        }
    }
    found
}

/// The components that have an edge, and none that leaves them. A successor of `None` lies outside the graph.
pub(crate) fn bottom_components<I: Iterator<Item = Option<u32>>>(
    count: usize,
    successors: impl Fn(u32) -> I,
) -> Vec<Vec<u32>> {
    let (mut found, mut inside) = (components(count, |node| successors(node).flatten()), vec![false; count]);
    found.retain(|members| {
        members.iter().for_each(|&member| inside[member as usize] = true);
        let mut next = members.iter().flat_map(|&member| successors(member)).peekable();
        let closed = next.peek().is_some() && next.all(|to| to.is_some_and(|to| inside[to as usize]));
        members.iter().for_each(|&member| inside[member as usize] = false);
        closed
    });
    found
}
