namespace Markov.Checks;

/// <summary>What the author's states stand for. Only a handout that holds the answer carries it.</summary>
/// <param name="Shows">By state.</param>
/// <param name="Start">The state in which the story starts, if it says.</param>
internal sealed record StateMeanings(IReadOnlyDictionary<string, string> Shows, string? Start);

/// <summary>What a modelling question says, as plain data.</summary>
/// <param name="IsContinuous">Whether it asks for rates.</param>
/// <param name="Observations">What can be observed. Null if the question asks for a chain up to renaming.</param>
/// <param name="Meanings">Present with <paramref name="Observations"/>, except in a form check.</param>
internal sealed record ModelTerms(
    bool IsContinuous,
    IReadOnlyList<string>? Observations = null,
    StateMeanings? Meanings = null
)
{
    /// <summary>The symbols of its story. Unless they are given, any may be used.</summary>
    public Vocabulary Symbols { get; init; } = Vocabulary.Of(new());

    /// <summary>The unit of its rates, if it states one.</summary>
    public string? Unit { get; init; }

    public static ModelTerms Of(object? answer, ModelOptions options, Vocabulary symbols, string? unit)
    {
        var first = new ModelTerms(IsContinuous: false) { Symbols = symbols, Unit = unit };
        var written = ModelReader.Read(ResponseReader.Read(answer), first)
            ?? throw new MarkovException("It must be a chain, a matrix or a list of arrows.");
        var model = written with { IsContinuous = options.HasRates || IsInContinuousTime(answer, written) };
        if ((ModelFaults.OfEntries(model) ?? ModelFaults.OfSums(model)) is { } fault)
        {
            var advice = model.IsContinuous ? "" : " If the numbers are rates, add `.AnyStates(rates: true)`.";
            throw new MarkovException(fault + advice);
        }

        var terms = first with { IsContinuous = model.IsContinuous, Symbols = symbols.With(model.Symbols) };
        if (options.Shows is not { } observe)
        {
            return terms;
        }

        var shows = StatesOf(answer, model).ToDictionary(state => state.Name, state => State.NameOf(observe(state)));
        return terms with
        {
            Observations = [.. shows.Values.Distinct().Order(StringComparer.Ordinal)],
            Meanings = new(shows, StartOf(options.From, model)),
        };
    }

    /// <summary>What a handout may hold without giving the states or their number away.</summary>
    public ModelTerms Unrevealing() => this with { Symbols = Symbols.Unrevealing(), Meanings = null };

    private static bool IsInContinuousTime(object? answer, Model model) =>
        answer is ContinuousChain<Fraction> or ContinuousChain<double> or ContinuousChain<Symbolic>
        || model.All.All(i => model.Outflow(i) == 0)
        || model.All.Any(i => model.Weights[i][i].Value.Constant?.Sign < 0);

    // A chain's own states keep their values, which the author's function may look into.
    private static IEnumerable<State> StatesOf(object? answer, Model model) =>
        answer switch
        {
            Chain<Fraction> chain => chain.States,
            Chain<double> chain => chain.States,
            Chain<Symbolic> chain => chain.States,
            _ => model.States.Select(name => (State)name),
        };

    private static string? StartOf(string? from, Model model)
    {
        if (from is not null && !model.States.Contains(from))
        {
            throw new MarkovException(
                $"It has no state {Wording.Quote(from)} to start from. Its states are {Wording.List(model.All.Select(model.Quote))}."
            );
        }

        return from ?? (model.Start is { } start ? model.States[start] : null);
    }
}
