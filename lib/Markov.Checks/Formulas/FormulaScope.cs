namespace Markov.Checks;

/// <summary>What the symbols of a typed formula stand for. A handout carries it as JSON.</summary>
internal sealed record FormulaScope
{
    /// <summary>Null if the question says nothing about symbols.</summary>
    /// <param name="options">The question's options.</param>
    /// <param name="leaves">The numbers and formulas of the right answer.</param>
    public static FormulaScope? Of(QuestionOptions options, IReadOnlyList<Response> leaves) => null;

    /// <summary>The part that a student may see.</summary>
    public FormulaScope Unrevealing() => this;

    /// <summary>A sentence for the form check if a typed answer has a symbol that the question has not.</summary>
    public string? StrangerIn(Response standard) => null;
}
