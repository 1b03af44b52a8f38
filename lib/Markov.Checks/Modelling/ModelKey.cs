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
                (null, _) => new EquationsShape(EquationTerms.Of(answer, unknowns)),
                (_, null) => new ModelShape(ModelTerms.Of(answer, options.Model)),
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
            ModelShape model => Carrying(ModelKind, revealing ? model.Terms : model.Terms with { Meanings = null }),
            EquationsShape equations => Carrying(EquationsKind, equations.Terms),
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

    private static Form Carrying<T>(string kind, T terms) =>
        new(kind, []) { Details = JsonSerializer.Serialize(terms) };
}
