namespace Markov.Checks;

/// <summary>How far a student has got with one question.</summary>
internal enum Standing
{
    NotTried,
    Tried,
    SolutionOpened,
    SolvedAfterSolution,
    Solved,
}

/// <summary>What the events of one question amount to.</summary>
/// <param name="Standing">How far the student has got.</param>
/// <param name="At">When they got there; 0 if they have not begun.</param>
internal sealed record QuestionHistory(Standing Standing, long At)
{
    public bool IsSolved => Standing is Standing.Solved or Standing.SolvedAfterSolution;

    public bool IsUnfinished => Standing is Standing.Tried or Standing.SolutionOpened;

    /// <summary>Only the first deed of each kind counts, so nothing that follows a right answer changes it.</summary>
    public static QuestionHistory Of(IEnumerable<ProgressEvent> events)
    {
        long? First(Deed deed) => events.Where(one => one.Deed == deed).Min(one => (long?)one.At);

        return (First(Deed.Solved), First(Deed.Opened), First(Deed.Tried)) switch
        {
            ({ } solved, { } opened, _) when opened < solved => new(Standing.SolvedAfterSolution, solved),
            ({ } solved, _, _) => new(Standing.Solved, solved),
            (_, { } opened, _) => new(Standing.SolutionOpened, opened),
            (_, _, { } tried) => new(Standing.Tried, tried),
            _ => new(Standing.NotTried, 0),
        };
    }
}
