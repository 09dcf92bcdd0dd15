//! Steady power in a drive whose branches never rejoin.

#[derive(Clone, Copy, Debug)]
pub struct Stage {
    /// The index of an earlier stage; `None` for the motor.
    pub feeder: Option<usize>,
    pub efficiency: f64,
    /// Taken from the stage's output by a consumer.
    pub useful: f64,
}

/// The power that each stage hands to those it feeds, or the index of a stage whose feeder does not come before it.
pub fn passed_on(stages: &[Stage]) -> Result<Vec<f64>, usize> {
    if let Some(index) = (0..stages.len()).find(|index| stages[*index].feeder >= Some(*index)) {
        return Err(index);
    }
    let mut passed: Vec<f64> = vec![0.0; stages.len()];
    // Last first, so that all a stage feeds is summed before the stage itself is reached.
    for (index, stage) in stages.iter().enumerate().rev() {
        if let Some(feeder) = stage.feeder {
            passed[feeder] += (stage.useful + passed[index]) / stage.efficiency;
        }
    }
    Ok(passed)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stage(feeder: Option<usize>, efficiency: f64, useful: f64) -> Stage {
        Stage { feeder, efficiency, useful }
    }

    #[test]
    fn series_divides_and_branches_add() {
        let stages =
            [stage(None, 0.9, 0.0), stage(Some(0), 0.5, 1.0), stage(Some(1), 0.25, 2.0), stage(Some(0), 1.0, 3.0)];
        assert_eq!(passed_on(&stages), Ok(vec![21.0, 8.0, 0.0, 0.0]));
    }

    #[test]
    fn a_feeder_comes_first() {
        assert_eq!(passed_on(&[stage(None, 1.0, 1.0), stage(Some(1), 1.0, 1.0)]), Err(1));
        assert_eq!(passed_on(&[stage(Some(9), 1.0, 1.0)]), Err(0));
    }
}
