namespace Markov.Checks;

/// <summary>The symbols that may stand on a chain's arrows or among the coefficients of equations.</summary>
/// <param name="Values">Those to which the question gives a number or a formula, with that as text.</param>
/// <param name="Free">The others. Null while the right answer is read, from which they are learnt.</param>
internal sealed record Vocabulary(IReadOnlyDictionary<string, string> Values, IReadOnlyList<string>? Free = null)
{
    public static Vocabulary Of(QuestionOptions options)
    {
        Vocabulary given = new(options.Parameters.ToDictionary(pair => pair.Key, pair => pair.Value.ToString()));
        return options.Domain.Aggregate(given, (soFar, condition) => soFar.Defining(condition));
    }

    public string[] Names() => [.. Values.Keys, .. Free ?? []];

    public Vocabulary With(IEnumerable<string> symbols) =>
        this with
        {
            Free = [.. symbols.Distinct().Order(SymbolName.Order)],
        };

    /// <summary>For a form check, which serves every student: any distinct values will do there.</summary>
    public Vocabulary Unrevealing() =>
        this with
        {
            Values = Values.Keys.Index().ToDictionary(name => name.Item, name => Frac(1, 101 + name.Index).ToString()),
        };

    /// <summary>A formula with the question's values put in. Null if the text is no formula.</summary>
    /// <param name="text">Plain notation, as from <see cref="Coefficients.Plain"/>.</param>
    /// <param name="others">Further symbols to expect.</param>
    public Symbolic? Parse(string text, params IEnumerable<string> others)
    {
        try
        {
            var formula = Expecting(text, others);
            return formula.With([.. Values.Select(given => (Symbolic.Named(given.Key), Symbolic.Parse(given.Value)))]);
        }
        catch (MarkovException)
        {
            return null;
        }
    }

    /// <summary>The first symbol of a formula that is not the question's, quoted. Null if there is none.</summary>
    public string? StrangerIn(Symbolic formula, params IEnumerable<string> others) =>
        Free is not null && formula.SymbolNames.Except(Free).Except(others).FirstOrDefault() is { } stranger
            ? Wording.Quote(SymbolName.Typeset(stranger).ToString())
            : null;

    // Of a domain's conditions, only a definition such as "q = 1 - p" bears on a chain or on linear equations.
    private Vocabulary Defining(string condition)
    {
        if (condition.AsSpan().ContainsAny("<>!") || condition.Split('=') is not [var left, var right])
        {
            return this;
        }

        if (!Symbolic.TryParse(left, out var symbol) || symbol.Name is not { } name || Parse(right) is not { } value)
        {
            throw new MarkovException(
                $"{Wording.Quote(condition)} must define one symbol by sums, products and quotients of others."
            );
        }

        var values = Values.ToDictionary(
            given => given.Key,
            given => Symbolic.Parse(given.Value).With([(symbol, value)]).ToString()
        );
        values[name] = value.ToString();
        return new(values);
    }

    // The expected symbols split a run of letters into a product. One that is not expected is reported by name later.
    private Symbolic Expecting(string text, IEnumerable<string> others)
    {
        try
        {
            return Symbolic.Parse(text, Names().Concat(others).Select(Symbolic.Named));
        }
        catch (MarkovException)
        {
            return Symbolic.Parse(text);
        }
    }
}
