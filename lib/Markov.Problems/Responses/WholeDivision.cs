namespace Markov.Problems;

/// <summary>A division of whole numbers in a student's code, which went into an answer and lost a fraction.</summary>
/// <param name="Code">The division as it was typed, such as "9/2".</param>
internal sealed record WholeDivision(string Code)
{
    /// <summary>What happened and how to mend it. It holds nothing of the right answer.</summary>
    public static string Explain(IReadOnlyList<WholeDivision> divisions) =>
        $"In C#, `{divisions[0].Code}` drops the remainder.";
}
