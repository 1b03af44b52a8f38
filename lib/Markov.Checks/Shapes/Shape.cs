namespace Markov.Checks;

/// <summary>A response that is not of the form asked for. The message tells the student how to write it.</summary>
internal class ShapeException(string message) : MarkovException(message);

/// <summary>A response of quite another form than the one wanted.</summary>
/// <param name="mismatch">Completes "This question asks for …" with what is wanted and what was given.</param>
internal sealed class OtherFormException(string mismatch) : ShapeException($"This question asks for {mismatch}")
{
    public string Mismatch => mismatch;
}

/// <summary>
/// The form that an answer takes. A shape brings the many ways of writing it to one standard <see cref="Response"/>,
/// so that the right answer, the known mistakes and the student's answer can be compared part by part.
/// </summary>
internal abstract record Shape
{
    /// <summary>Completes "This question asks for …".</summary>
    public abstract string Wanted { get; }

    /// <exception cref="ShapeException">The response has another form.</exception>
    public Response Read(Response response)
    {
        response = response.Bare;
        if (response is Response.Unusable unusable)
        {
            throw new ShapeException(unusable.Reason);
        }

        return Standardize(response)
            ?? throw new OtherFormException($"{Wanted}, but the check was given {Sketch(response)}");
    }

    /// <summary>How well one standard response stands for another: the right answer, or a known mistake.</summary>
    public virtual Fit Compare(Response given, Response target, Tolerance tolerance) =>
        tolerance.Compare(given, target);

    /// <summary>
    /// Why a standard response is wrong, as far as that can be said without giving <paramref name="answer"/> away.
    /// </summary>
    public abstract string Diagnose(Response given, Response answer, Tolerance tolerance);

    /// <summary>As <see cref="Diagnose"/>, after a sentence that has just quoted the response.</summary>
    public virtual string DiagnoseQuoted(Response given, Response answer, Tolerance tolerance) =>
        Diagnose(given, answer, tolerance);

    /// <summary>The wrong answers that any question of this shape invites.</summary>
    public virtual IEnumerable<(Response Value, string Message)> UsualMistakes(Response answer) => [];

    protected static string Quote(Response response) =>
        response is Response.Text text
            ? Wording.Quote(text.Value)
            : Wording.Shorten(MatrixShape.AsTyped(response) ?? response.ToString());

    public static IReadOnlyList<Response> Parts(Response standard) => ((Response.Items)standard).Values;

    /// <summary>Null when the response has quite another form.</summary>
    protected abstract Response? Standardize(Response response);

    // The end of the sentence about a response of the wrong form. A long one is better named than quoted.
    private string Sketch(Response response) =>
        response switch
        {
            Response.Labelled { Values: [Response.Labelled, ..] } when this is NumberShape =>
                "a whole matrix. Pick out one entry, with `[from, to]` after it.",
            Response.Labelled when this is NumberShape =>
                "a value for every state. Pick out one, with `[state]` after it.",
            Response.Items { Values: [Response.Items { Values: [Response.Text, ..] }, ..] } when this is NumberShape =>
                "lists of states. For the total over a tree's paths, add `.Probability`.",
            Response.Labelled { Values: [Response.Labelled row, ..] } matrix =>
                $"a matrix of {Wording.Count(matrix.Values.Count, "row")} and "
                    + $"{Wording.Count(row.Values.Count, "column")}.",
            Response.Items list when list.ToString() is var whole && Wording.Shorten(whole) != whole =>
                $"a list of {Wording.Count(list.Values.Count, "item")}.",
            _ => Quote(response) + ".",
        };
}
