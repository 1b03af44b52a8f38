using System.Collections.Immutable;

namespace Markov.Problems;

internal sealed partial record QuestionOptions
{
    /// <summary>For a programming task, the arguments of each trial that the author has listed.</summary>
    public Func<IEnumerable<object[]>>? Inputs { get; init; }

    public ImmutableList<InputGenerator> Generators { get; init; } = [];

    /// <summary>The arguments of every trial: the listed ones, and then the generated.</summary>
    public object[][] AllInputs() => [.. Inputs?.Invoke() ?? [], .. Generators.SelectMany(source => source.Inputs)];

    public QuestionOptions WithGenerator(InputGenerator generator) =>
        this with
        {
            Inputs = Inputs ?? (() => []),
            Generators = Generators.Add(generator),
        };
}
