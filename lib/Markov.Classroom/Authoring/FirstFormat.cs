using System.Text.Json;

namespace Markov.Classroom;

/// <summary>
/// What a kit that reads only the first format of handouts understands. A handout that needs no more keeps that format.
/// Any other has a later one, so that such a kit asks to be updated and misreads nothing.
/// </summary>
internal static class FirstFormat
{
    private static readonly string[] Kinds = ["number", "flag", "name", "vector", "matrix", "path", "set", "parts"];

    private static readonly string[] Topics =
    [
        .. "path tree two-steps head-count stationary long-run-cost classes transient period".Split(' '),
        .. "first-passage mean-passage return-time absorption-time absorption-chance estimate".Split(' '),
        .. "standard-error jump-chain holding-time time-shares transition-at joint settling-time fleet".Split(' '),
        .. "unavailability time-to-failure repair-shop queue wiener filter".Split(' '),
    ];

    public static bool Holds(HandoutQuestion question) =>
        question is { Ban: null, IsDiscreteChain: null }
        && question.Keys.Select(key => key.Form).Append(question.Form).OfType<Form>().All(Holds);

    public static bool Poses(Posed posed)
    {
        if (posed.Topic is not null)
        {
            return Topics.Contains(posed.Topic);
        }

        // Its only formulas are ratios of polynomials, on no stated domain.
        var formulas = posed.Question.Key.Answer.Leaves().OfType<Response.Expression>();
        return posed.Question.Options is { Domain.Count: 0, Parameters.Count: 0 }
            && formulas.All(formula => Symbolic.TryParse(formula.Source, out _));
    }

    private static bool Holds(Form form)
    {
        // Such a kit passes over the scope and the states without harm, but would ignore the names of a tuple's parts.
        var names = form.Kind == "parts" ? null : form.Names;
        var plain = new Form(form.Kind, form.Parts, names, form.Count, form.Traits)
        {
            Scope = form.Scope,
            States = form.States,
        };
        return Kinds.Contains(form.Kind)
            && JsonSerializer.Serialize(plain) == JsonSerializer.Serialize(form)
            && form.Parts.All(Holds);
    }
}
