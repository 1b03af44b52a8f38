using System.Collections.Immutable;

namespace Markov.Problems;

internal sealed partial record QuestionOptions
{
    /// <summary>The values of the symbols that the question gives a number, by name.</summary>
    public ImmutableSortedDictionary<string, Fraction> Parameters { get; private init; } =
        ImmutableSortedDictionary.Create<string, Fraction>(StringComparer.Ordinal);

    /// <summary>What the author says of a formula's symbols, such as "n >= 1".</summary>
    public ImmutableList<string> Domain { get; private init; } = [];

    /// <summary>The question as a student reads it. It tells a form check which symbols may occur.</summary>
    public string? Statement { get; init; }

    public QuestionOptions WithParameter(string name, Fraction value) =>
        this with
        {
            Parameters = Parameters.SetItem(SymbolName.Of(Shorthand.Symbol(name)), value),
        };

    public QuestionOptions WithDomain(string[] conditions) =>
        conditions is null or [] || Array.Exists(conditions, string.IsNullOrWhiteSpace)
            ? throw new MarkovException("Domain takes one or more conditions, such as \"n >= 1\" or \"0 < p < 1\".")
            : this with
            {
                Domain = Domain.AddRange(conditions),
            };
}
