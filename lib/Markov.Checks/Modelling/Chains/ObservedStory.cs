namespace Markov.Checks;

/// <summary>The right chain of a question that says what is observed, or one of its known mistakes.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Shows">What each state shows.</param>
/// <param name="Start">Null if the question does not say where it starts.</param>
internal sealed record ObservedStory(Model Chain, string[] Shows, int? Start)
{
    /// <summary>Null for a mistake of whose states too little is known.</summary>
    public static ObservedStory? Of(Model chain, ModelTerms terms)
    {
        var known = terms.Meanings!;
        var byName = StateNames.Meanings(chain, terms.Observations!);
        var hasKnownStates = chain.States.All(known.Shows.ContainsKey);
        string? ShownBy(int state) => chain.Shows[state] ?? Implied(state);
        string? Implied(int state) => hasKnownStates ? known.Shows[chain.States[state]] : byName[state].Likely;

        string[] shows = [.. chain.All.Select(ShownBy).OfType<string>()];
        if (shows.Length < chain.Count)
        {
            return null;
        }

        if (known.Start is null)
        {
            return new(chain, shows, null);
        }

        var namesake = Array.IndexOf(chain.States, known.Start);
        var start = chain.Start ?? (namesake >= 0 ? namesake : Array.IndexOf(shows, known.Shows[known.Start]));
        return start < 0 ? null : new(chain, shows, start);
    }

    /// <summary>All that can come to be observed.</summary>
    public string[] Observable() =>
        [.. (Start is { } start ? Chain.ReachedFrom(start) : Chain.All).Select(state => Shows[state]).Distinct()];
}
