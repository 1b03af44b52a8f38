namespace Markov;

/// <summary>One of the library's own kinds of number, as reports and figures need it.</summary>
internal interface IQuantity
{
    /// <summary>The value as a double, or null when it depends on symbols.</summary>
    double? Approximate();

    Formula Typeset();

    /// <summary>The value as a decimal that is exactly equal to it and fits a double's digits, if there is one.</summary>
    string? ExactDecimal() => null;
}
