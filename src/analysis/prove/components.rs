//! Strongly connected components of the regions, without a copy of the edges and without recursion.

use super::graph::Node;

const UNSEEN: u32 = 0;
const CLOSED: u32 = u32::MAX;

/// The components among `members`, each after all that it leads to. No edge leaves the members.
/// `marks` has room for every node.
pub(super) fn components(nodes: &[Node], members: &[u32], marks: &mut [u32]) -> Vec<Vec<u32>> {
    members.iter().for_each(|&member| marks[member as usize] = UNSEEN);
    // An open node is marked with its place in `open`, from 1.
    let (mut found, mut open, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for &root in members {
        let mut entering = Some(root).filter(|&root| marks[root as usize] == UNSEEN);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                marks[node as usize] = open.len() as u32;
                path.push((nodes[node as usize].edges.iter(), open.len() as u32, open.len() as u32));
            }
            let Some((edges, own, lowest)) = path.last_mut() else { break };
            for edge in edges {
                match marks[edge.to as usize] {
                    UNSEEN => {
                        entering = Some(edge.to);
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
