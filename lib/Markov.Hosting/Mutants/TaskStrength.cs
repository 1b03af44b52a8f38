using Markov.Checks;

namespace Markov.Hosting;

/// <summary>How well the inputs of one programming task tell its solution from that solution's mutants.</summary>
/// <param name="Id">The question's id.</param>
/// <param name="Changes">What is changed in each mutant, in words.</param>
/// <param name="Results">What became of each.</param>
internal sealed record TaskStrength(string Id, IReadOnlyList<string> Changes, MutantResults Results)
{
    private const int SurvivorsShown = 5;

    /// <summary>For a solution of which <see cref="MutantScript"/> can make nothing.</summary>
    public static TaskStrength NotLifted(string id) =>
        NotTried(id, "its solution uses a class of the notebook, or does not compile apart from its cell");

    /// <param name="id">The question's id.</param>
    /// <param name="obstacle">Why not, as the end of a sentence.</param>
    public static TaskStrength NotTried(string id, string obstacle) => new(id, [], new([], 0, obstacle));

    public int Count(MutantFate fate) => Results.Mutants.Count(mutant => mutant.Fate == fate);

    /// <summary>For the author: the counts, and a warning for each of the first survivors.</summary>
    public IEnumerable<string> Remarks()
    {
        if (Results.Obstacle is { } obstacle)
        {
            return [$"\"{Id}\" was not tried with mutants, as {obstacle}."];
        }

        var survivors = Changes.Zip(Results.Mutants).Where(mutant => mutant.Second.Fate == MutantFate.Survived);
        var warnings = survivors.Take(SurvivorsShown).Select(mutant => Warning(mutant.First, mutant.Second));
        return [$"\"{Id}\": {Wording.Count(Changes.Count, "mutant")} of its solution, {Tally()}.", .. warnings];
    }

    private string Tally()
    {
        (MutantFate Fate, string Words)[] others =
        [
            (MutantFate.Equivalent, $"equivalent on {Wording.Count(Results.FurtherInputs, "further input")}"),
            (MutantFate.WithinRounding, "different only within the rounding allowed"),
            (MutantFate.Undecided, "undecided for lack of time"),
            (MutantFate.Survived, "survived"),
        ];
        var counts = others.Where(entry => Count(entry.Fate) > 0).Prepend((Fate: MutantFate.Killed, Words: "killed"));
        return string.Join(", ", counts.Select(entry => $"{Wording.Whole(Count(entry.Fate))} {entry.Words}"));
    }

    private string Warning(string change, MutantResult result)
    {
        var cure = Results.AreInputsGuessed
            ? "If the question allows that input, add it, or use GeneratedInputs."
            : "Add that input, or raise the count of GeneratedInputs.";
        return $"Warning: \"{Id}\" still passes with {change}. That fails with {result.Witness}. {cure}";
    }
}
