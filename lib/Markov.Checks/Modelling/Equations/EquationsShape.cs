namespace Markov.Checks;

/// <summary>A system of linear equations. Its standard form is the student's own text, so that it can be quoted.</summary>
internal sealed record EquationsShape(EquationTerms Terms) : Shape
{
    public override string Wanted => "equations, as text with one to a line";

    /// <summary>Null unless the response is text or a list of texts.</summary>
    public static string? TextOf(Response response) =>
        response switch
        {
            Response.Text text => text.Value,
            Response.Items { Values: [_, ..] } list when list.Values.All(item => item is Response.Text) => string.Join(
                '\n',
                list.Values
            ),
            _ => null,
        };

    public static bool OnlyGiveValues(Equation[] equations) =>
        Array.TrueForAll(equations, equation => equation.Gives is not null);

    /// <summary>Whether the equations give values, and at most leave the last to the normalisation.</summary>
    public static bool AreSolved(Equation[] equations)
    {
        // A 0 or a 1 may be a boundary condition, which is there before anything is solved.
        var hasResult = equations.Any(equation => equation is { Gives: not null, IsBoundary: false });
        var hasRelation = equations.Any(equation => equation is { Gives: null, IsNormalisation: false });
        return OnlyGiveValues(equations) || (hasResult && !hasRelation);
    }

    public override Fit Compare(Response given, Response target, Tolerance tolerance) =>
        given == target ? Fit.Exact : Match(given, target, tolerance).Compare();

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        Match(given, answer, tolerance).Diagnose();

    protected override Response? Standardize(Response response)
    {
        if (TextOf(response) is not { } text || new EquationReader(text, Terms) is not { Equations: [_, ..] } system)
        {
            return null;
        }

        // The solution is equivalent to its equations, but shows nothing of where it came from.
        if (AreSolved(system.Equations) && !Terms.TakesValues)
        {
            throw new ShapeException(
                "That only gives values to the unknowns. This question asks for the equations that relate them, before they are solved."
            );
        }

        return new Response.Text(string.Join("; ", system.Lines));
    }

    private EquationMatch Match(Response given, Response target, Tolerance tolerance) =>
        new(new(given.ToString(), Terms), new(target.ToString(), Terms), tolerance);
}
