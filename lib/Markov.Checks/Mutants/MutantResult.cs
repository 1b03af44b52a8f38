namespace Markov.Checks;

/// <summary>What became of a solution with one change in it.</summary>
internal enum MutantFate
{
    /// <summary>The check refuses it.</summary>
    Killed,

    /// <summary>It passes, and gives the solution's results on all the further inputs too.</summary>
    Equivalent,

    /// <summary>It passes, and differs on further inputs, but by no more than the question allows for rounding.</summary>
    WithinRounding,

    /// <summary>It passes, though the check would refuse it on a further input.</summary>
    Survived,

    /// <summary>The time ran out.</summary>
    Undecided,
}

/// <param name="Fate">What became of the mutant.</param>
/// <param name="Witness">For a survivor, the smallest input found that would catch it, in words.</param>
internal sealed record MutantResult(MutantFate Fate, string? Witness = null);

/// <summary>The trial of a task's mutants, as plain data that can leave the kernel.</summary>
/// <param name="Mutants">One result for each mutant, in their order.</param>
/// <param name="FurtherInputs">On how many further inputs those that passed were compared with the solution.</param>
/// <param name="Obstacle">Why there was no trial, as the end of a sentence.</param>
internal sealed record MutantResults(IReadOnlyList<MutantResult> Mutants, int FurtherInputs, string? Obstacle = null)
{
    /// <summary>Whether the further inputs are guesses from the listed ones, which the question may not allow.</summary>
    public bool AreInputsGuessed { get; init; }
}
