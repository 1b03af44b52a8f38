namespace Markov.Problems;

/// <summary>
/// A problem with its numbers drawn. It knows what is given and what is asked, and nothing of the answer.
/// </summary>
internal abstract record Problem
{
    /// <summary>The story, the data and the question.</summary>
    public abstract Phrase[] Statement { get; }

    /// <summary>C# that builds the given chain, to save typing. Empty where building it is part of the work.</summary>
    public virtual string Setup => "";

    /// <summary>A line of C# that builds a chain as the variable <c>chain</c>.</summary>
    public static string CodeFor(Chain<Fraction> chain)
    {
        var rows = chain.Matrix.ToRows().Select(row => string.Join(' ', row));
        return $"var chain = "
            + $"Chain.{(chain.IsDiscrete ? "Discrete" : "Continuous")}(\"[{string.Join("; ", rows)}]\", "
            + $"[{Quoted(chain.States)}]);";
    }

    /// <summary>States as C# strings with commas between them.</summary>
    public static string Quoted(IEnumerable<State> states) =>
        string.Join(", ", states.Select(state => Wording.Quote(state.Name)));

    protected static string Listed(IEnumerable<State> states) =>
        Wording.List(states.Select(state => state.Name), most: 20);

    protected static Table RateTable(Chain<Fraction> chain, string unit) =>
        new(
            ["from", "to", $"rate per {unit}"],
            [.. chain.Arrows.Select(arrow => new object[] { arrow.From, arrow.To, arrow.Weight })]
        );
}

/// <summary>A problem about a discrete chain whose matrix is given.</summary>
internal abstract record ChainProblem(Story Story, DiscreteChain<Fraction> Chain) : Problem
{
    public sealed override Phrase[] Statement =>
        [
            $"{Story.Opening} From one {Story.Unit} to the next it follows a Markov chain with this transition matrix.",
            Chain.Matrix.ToTable(),
            Question,
        ];

    public sealed override string Setup => CodeFor(Chain);

    protected abstract Phrase Question { get; }
}

/// <summary>A problem about a continuous-time chain whose rates are given.</summary>
internal abstract record RateProblem(Story Story, ContinuousChain<Fraction> Chain) : Problem
{
    public sealed override Phrase[] Statement =>
        [
            $"{Story.Opening} It can change at any moment, as a continuous-time Markov chain with these rates.",
            RateTable(Chain, Story.Unit),
            Question,
        ];

    public sealed override string Setup => CodeFor(Chain);

    protected abstract Phrase Question { get; }
}
