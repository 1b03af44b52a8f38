namespace Markov.Classroom;

/// <summary>Renames a student's states in the words of the question, so that a rule can look them up.</summary>
internal static class StoryNames
{
    /// <param name="given">The student's chain, in standard form.</param>
    /// <param name="masters">The master's, in standard form.</param>
    /// <param name="terms">What the question says.</param>
    /// <returns>Null if no name changes, or if two would become the same.</returns>
    public static Response? PutOn(Response given, Response masters, ModelTerms terms)
    {
        var mine = ModelReader.Read(given, terms)!;
        var found = terms.Observations is { } observations
            ? ByObservation(mine, observations)
            : ByNamesake(mine, ModelReader.Read(masters, terms)!);
        string[] names = [.. found.Zip(mine.States, (word, own) => word ?? own)];
        var isUseful = !names.SequenceEqual(mine.States) && names.Distinct().Count() == names.Length;
        return isUseful ? new Response.Text((mine with { States = names }).ToString()) : null;
    }

    private static IEnumerable<string?> ByNamesake(Model mine, Model right) =>
        StateNames.Namesakes(mine, right).Select(place => place is { } state ? right.States[state] : null);

    // Which of several states that show one thing is which of the master's cannot be known, so those keep their names.
    private static IEnumerable<string?> ByObservation(Model mine, IReadOnlyList<string> observations)
    {
        string[][] possible = [.. StateNames.Meanings(mine, observations).Select(meaning => meaning.Possible)];
        bool IsShownOnce(string observation) => possible.Count(shows => shows.Contains(observation)) == 1;

        return possible.Select(shows => shows is [var only] && IsShownOnce(only) ? only : null);
    }
}
