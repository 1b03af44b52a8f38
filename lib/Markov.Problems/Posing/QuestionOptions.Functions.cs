namespace Markov.Problems;

internal sealed partial record QuestionOptions
{
    /// <summary>For a programming task, the arguments of each trial.</summary>
    public Func<IEnumerable<object[]>>? Inputs { get; init; }
}
