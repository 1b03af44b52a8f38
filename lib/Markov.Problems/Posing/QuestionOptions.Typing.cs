namespace Markov.Problems;

internal sealed partial record QuestionOptions
{
    /// <summary>The unit in which the answer is asked for, such as "years", "per hour" or "$".</summary>
    public string? Unit { get; init; }

    /// <summary>What the question calls each part of a tuple.</summary>
    public IReadOnlyList<string>? PartNames { get; init; }
}
