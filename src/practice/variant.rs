//! Draws a student's task. Handed-in work is marked by drawing again, so this procedure must never change.

use std::collections::HashSet;
use std::sync::Arc;

use color_eyre::eyre::{Result, bail, eyre};
use sha2::{Digest, Sha256};

use crate::sheet::{Sheet, Task};
use crate::workflow::{Diagnostic, Entries, Entry, Variants, Workflow};

const MOST_DRAWS: usize = 500;
/// How many first draws `check` tries, and the least share that must be sound: with that share, fewer than one
/// student in a billion would go without a task.
const TRIAL_DRAWS: usize = 120;
const LEAST_SOUND: usize = 6;

/// A number below `count` from SHA-256 of the parts, each followed by a zero byte.
fn pick(parts: [&str; 5], count: usize) -> usize {
    let digest = parts.iter().fold(Sha256::new(), |hash, part| hash.chain_update(part).chain_update([0])).finalize();
    (digest.iter().take(8).fold(0_u64, |number, byte| number << 8 | u64::from(*byte)) % count as u64) as usize
}

/// Each input has a stream of its own, so that reordering the file changes no task.
fn attempt(workflow: &Arc<Workflow>, variants: &Variants, task: &Task, number: usize) -> Sheet {
    let [student, cohort] = [&task.student, &task.cohort].map(|text| text.trim().to_lowercase());
    let pick = |stream: &str, count: usize| pick([&workflow.id, &cohort, &student, &number.to_string(), stream], count);
    let mut entries = match &variants.starts[..] {
        [] => Entries::new(),
        starts => workflow.examples[starts[pick("", starts.len())]].entries.clone(),
    };
    for (id, spread) in &variants.varied {
        if let Ok((_, input)) = workflow.input(id) {
            entries.insert(id.clone(), input.kind.settle(Entry::Text(spread.value(pick(id, spread.count())))));
        }
    }
    variants.followers.iter().fold(Sheet::new(workflow.clone(), entries), |sheet, (slot, formula)| {
        let followed = sheet.machine().eval(formula).map(|value| sheet.with_value(*slot, value));
        followed.unwrap_or(sheet)
    })
}

fn applying_entries(sheet: &Sheet) -> Entries {
    let unused: Vec<&str> = sheet.unused_entries().collect();
    sheet.entries.clone().into_iter().filter(|(id, _)| !unused.contains(&id.as_str())).collect()
}

/// The first draw that computes and passes its checks.
pub fn draw(workflow: &Arc<Workflow>, task: &Task) -> Result<Entries> {
    let Some(variants) = &workflow.variants else {
        bail!("{} has no `variants`, so it cannot give a student a task", workflow.id)
    };
    let sound = (0..MOST_DRAWS).map(|number| attempt(workflow, variants, task, number)).find(Sheet::is_sound);
    let sound = sound.ok_or_else(|| {
        eyre!("none of {MOST_DRAWS} draws of {} passes its checks: narrow its `variants`", workflow.id)
    })?;
    Ok(applying_entries(&sound))
}

/// How the variants fare over many draws, or why they will not do; `None` where there are none.
pub fn try_variants(workflow: &Arc<Workflow>) -> Option<Result<String, Diagnostic>> {
    let variants = workflow.variants.as_ref()?;
    let (mut sound, mut different, mut hindrance) = (0, HashSet::new(), String::new());
    for number in 0..TRIAL_DRAWS {
        let sheet = attempt(workflow, variants, &Task::default(), number);
        if let Some(problem) = sheet.problem() {
            hindrance = sheet.explain(problem);
        } else if let Some((_, check)) = sheet.failed_checks().next() {
            hindrance = format!("{} fails", check.id);
        } else {
            sound += 1;
            different.insert(format!("{:?}", applying_entries(&sheet)));
        }
    }
    let outcome = format!("{sound} of {TRIAL_DRAWS} draws pass their checks");
    Some(match sound {
        LEAST_SOUND.. => Ok(format!("{outcome}, {} of them different", different.len())),
        _ => Err(workflow
            .diagnose(variants.place, format!("only {outcome}, so narrow the ranges; in the last, {hindrance}"))),
    })
}
