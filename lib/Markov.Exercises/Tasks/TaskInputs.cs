namespace Markov.Exercises;

/// <summary>What the programming tasks share in drawing inputs on which all right methods agree.</summary>
internal static class TaskInputs
{
    public static T[] Many<T>(int count, Func<T> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    /// <summary>Whether a result keeps its leading digits in a method that subtracts numbers near 1 to get it.</summary>
    public static bool SurvivesSubtraction(double probability) => probability is 0 or > 1e-9;

    /// <summary>Whether rounding cannot change which of two numbers is the larger.</summary>
    public static bool AreApart(double value, double threshold) => Math.Abs(value - threshold) > 1e-4 * threshold;

    /// <summary>What is left of a row, with 0 for what only rounding has left.</summary>
    public static double WithoutNoise(double remainder) => Math.Abs(remainder) < 1e-14 ? 0 : remainder;
}
