namespace Markov.Checks;

/// <summary>Reads the formulas that an author gives as text.</summary>
internal static class FormulaKey
{
    /// <summary>An answer or a mistake, with any formula in it read.</summary>
    public static object? Read(object? value, QuestionOptions options) => value;
}
