using System.Text.Json;

namespace Markov.Checks;

/// <summary>The shapes of questions that ask for a model or for equations.</summary>
internal static class ModelKey
{
    private const string ModelKind = "model";
    private const string EquationsKind = "equations";

    /// <summary>Null for a question of another kind.</summary>
    /// <exception cref="MarkovException">The answer is not a chain, or not equations that have a solution.</exception>
    public static Shape? ShapeFor(object? answer, QuestionOptions options)
    {
        var unknowns = options.Unknowns ?? (answer as WrittenEquations)?.Unknowns;
        try
        {
            return (options.Model, unknowns) switch
            {
                (null, null) => null,
                (null, _) => new EquationsShape(EquationTerms.Of(answer, unknowns, Vocabulary.Of(options))),
                (_, null) => new ModelShape(ModelTerms.Of(answer, options.Model, Vocabulary.Of(options), options.Unit)),
                _ => throw new MarkovException("It cannot be both a chain and a system of equations."),
            };
        }
        catch (MarkovException fault)
        {
            throw new MarkovException($"The right answer cannot be used. {fault.Message}", fault);
        }
    }

    /// <summary>Null for a shape of another kind.</summary>
    public static Form? FormOf(Shape shape, bool revealing) =>
        shape switch
        {
            ModelShape model => Carrying(ModelKind, revealing ? model.Terms : model.Terms.Unrevealing()),
            EquationsShape equations => Carrying(
                EquationsKind,
                revealing ? equations.Terms : equations.Terms.Unrevealing()
            ),
            _ => null,
        };

    /// <summary>Null for a form of another kind.</summary>
    public static Shape? FromForm(Form form) =>
        form.Kind switch
        {
            ModelKind => new ModelShape(JsonSerializer.Deserialize<ModelTerms>(form.Details!)!),
            EquationsKind => new EquationsShape(JsonSerializer.Deserialize<EquationTerms>(form.Details!)!),
            _ => null,
        };

    /// <summary>The decimals that were typed in a model or in equations, as a list. Null for a form of another kind.</summary>
    public static Response? DecimalsIn(Form? form, Response? standard)
    {
        if (form?.Kind is not (ModelKind or EquationsKind) || standard is null)
        {
            return null;
        }

        var typed = Rounding.DecimalNumber().Matches(Coefficients.WithPoints(standard.ToString()));
        return new Response.Items([
            .. typed.Select(number => new Response.Number(Fraction.Parse(number.Value), NumberForm.Decimal)),
        ]);
    }

    private static Form Carrying<T>(string kind, T terms) =>
        new(kind, []) { Details = JsonSerializer.Serialize(terms) };
}
