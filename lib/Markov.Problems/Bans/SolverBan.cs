using System.Text.Json.Nodes;

namespace Markov.Problems;

/// <summary>A function that was not tried, because its code calls a solver that the question forbids.</summary>
internal sealed record ForbiddenCall(string Solver) : Response
{
    // The name may come from a student's process, so only a true one is repeated.
    public string Reason =>
        LibrarySolvers.Names.Contains(Solver)
            ? $"Your function, or code that it uses, has a call of the library's `{Solver}`. {Rule}"
            : Rule;

    private static string Rule =>
        "This question is to be solved without the library's solvers. "
        + "You may build chains, read their entries and do arithmetic. Compare with the library outside the function.";
}

/// <summary>Forbids the library's solvers in a programming task.</summary>
/// <param name="Allowed">The solvers that may be called all the same.</param>
internal sealed record SolverBan(IReadOnlyList<string> Allowed)
{
    /// <exception cref="MarkovException">A name is not a solver's.</exception>
    public static SolverBan Except(string[] allowed)
    {
        if (allowed.Where(name => !LibrarySolvers.Names.Contains(name)).ToArray() is [var stray, ..])
        {
            var suggestion = Wording.DidYouMean(stray ?? "", LibrarySolvers.Names.Order(StringComparer.Ordinal));
            throw new MarkovException(
                $"WithoutSolvers is given {Wording.Quote(stray)}, which is not one of the library's solvers."
                    + $"{suggestion} Name only the solvers that stay allowed, such as \"Power\"."
            );
        }

        return new([.. allowed]);
    }

    public static SolverBan? FromJson(JsonNode? allowed) =>
        allowed is null ? null : new([.. allowed.AsArray().Select(name => (string)name!)]);

    public JsonArray ToJson() => [.. Allowed.Select(name => (JsonNode)name)];

    /// <summary>Null unless the answer is a function that breaks the ban. The function is not run.</summary>
    public Response? Breach(object? answer)
    {
        var calls = answer is Delegate function ? CallWalk.From(function) : [];
        var solvers = calls.Select(LibrarySolvers.NameOf).OfType<string>().Except(Allowed);
        return solvers.FirstOrDefault() is { } solver ? new ForbiddenCall(solver) : null;
    }
}
