namespace Markov.Problems;

/// <summary>What a question says of a chain whose states are the student's to choose.</summary>
/// <param name="HasRates">Whether the numbers are rates, even if the answer does not show it.</param>
/// <param name="Shows">What is observed in each of the author's states. Null if the states themselves are.</param>
/// <param name="From">The author's state in which the story starts, if it says.</param>
internal sealed record ModelOptions(bool HasRates = false, Func<State, object>? Shows = null, string? From = null);

/// <summary>The unknowns of a system of equations.</summary>
/// <param name="Names">One for each unknown.</param>
/// <param name="Letter">What carries the names as subscripts. Null if they stand alone.</param>
internal sealed record UnknownNames(IReadOnlyList<string> Names, string? Letter);

internal sealed partial record QuestionOptions
{
    /// <summary>Set if the answer is a chain in states of the student's choice.</summary>
    public ModelOptions? Model { get; private init; }

    /// <summary>Set if the answer is a system of equations.</summary>
    public UnknownNames? Unknowns { get; private init; }

    /// <summary>Whether an answer given as text is a chain or equations, and so neither a name nor a formula.</summary>
    public bool IsModelling => Model is not null || Unknowns is not null;

    public QuestionOptions WithAnyStates(bool rates) =>
        this with
        {
            Model = (Model ?? new()) with { HasRates = rates },
        };

    public QuestionOptions WithObserved(Func<State, object> shows, object? from) =>
        this with
        {
            Model = (Model ?? new()) with { Shows = shows, From = from is null ? null : State.NameOf(from) },
        };

    public QuestionOptions WithUnknowns(IEnumerable<object> names, string? letter) =>
        this with
        {
            Unknowns = new([.. names.Select(State.NameOf)], letter),
        };
}
