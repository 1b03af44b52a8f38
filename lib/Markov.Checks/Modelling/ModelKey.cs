namespace Markov.Checks;

/// <summary>The shapes of questions that ask for a model or for equations.</summary>
internal static class ModelKey
{
    /// <summary>Null for a question of another kind.</summary>
    public static Shape? ShapeFor(object? answer, QuestionOptions options) => null;

    /// <summary>Null for a shape of another kind.</summary>
    public static Form? FormOf(Shape shape, bool revealing) => null;

    /// <summary>Null for a form of another kind.</summary>
    public static Shape? FromForm(Form form) => null;
}
