namespace Markov;

/// <summary>One of the library's own kinds of number, as reports and figures need it.</summary>
internal interface IQuantity
{
    /// <summary>The value as a double, or null when it depends on symbols.</summary>
    double? Approximate();

    Formula Typeset();

    /// <summary>The decimal that is exactly this value, if there is one within a double's digits.</summary>
    string? ExactDecimal() => null;
}
