//! `undercroft cube`, and the cube's part of `solve` and `study`.

use super::{Failure, Outcome, batch::Batch, input, study_args::StudyArgs};
use crate::{
    Kind, Level, Method,
    cube::{Cube, CubeError, CubeSettings},
    study::{Progress, Table, cubes},
};

const STUDY_RUNS: u32 = 200;

/// Make a monk cube, with its proved par and a solution
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft cube --difficulty 7 --seed 3
  undercroft cube --par 15 -o garden.ron
  undercroft cube --method paper --count 200 -o - | undercroft check -")]
pub(super) struct Args {
    /// From 1 to 10: more soldiers, less karma and a higher par [default: 5, or what suits --par]
    #[arg(long, value_name = "1..10")]
    difficulty: Option<u32>,
    /// The exact number of turns that the shortest solution is to take, from 1 to 24
    #[arg(long, value_name = "N")]
    par: Option<u32>,
    /// The thesis's backward generator, or one that aims at a par
    #[arg(long, value_enum, default_value_t)]
    method: Method,
    #[command(flatten)]
    batch: Batch,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut settings = self.par.map(CubeSettings::at_par).unwrap_or_default();
        settings.difficulty = self.difficulty.unwrap_or(settings.difficulty);
        settings.method = self.method;
        let most = *CubeSettings::PAR.end();
        if let Some(par) = self.par.filter(|&par| par > most) {
            return Err(Failure::unmet(format!(
                "par {par} is out of reach; the most is {most}"
            )));
        }
        settings.validate()?;
        self.batch
            .run(|seed| Ok(Level::Cube(Cube::generate(&settings, seed)?)))
    }
}

impl From<CubeError> for Failure {
    fn from(error: CubeError) -> Self {
        match error {
            CubeError::OutOfRange(error) => error.into(),
            error => Self::unmet(error),
        }
    }
}

pub(super) fn study(args: &StudyArgs, progress: &Progress) -> Result<Vec<Table>, Failure> {
    let Some(path) = &args.file else {
        return Ok(cubes::study(
            args.runs.unwrap_or(STUDY_RUNS),
            args.seed,
            progress,
        )?);
    };
    match input::one_level(path)? {
        Level::Cube(cube) => Ok(cubes::study_one(&cube, progress)?),
        other => Err(input::wrong_kind(path, &other, Kind::Cube)),
    }
}
