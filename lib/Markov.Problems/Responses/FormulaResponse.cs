using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Markov.Problems;

/// <summary>Takes down the library's closed forms and complex numbers.</summary>
internal static partial class FormulaResponse
{
    /// <summary>Null for a value of another kind.</summary>
    public static Response? Read(object value) =>
        value switch
        {
            ClosedForm form => Of(form),
            ClosedFormVector vector => ByState(vector.States, state => Of(vector[state])),
            ClosedFormMatrix matrix => ByState(matrix.States, from =>
                ByState(matrix.States, to => Of(matrix[from, to]))
            ),
            Complex number when Complex.IsFinite(number) => Of(number),
            SpectralValue<Fraction> { IsReal: false } number => Of(number.ToComplex()),
            SpectralValue<double> { IsReal: false } number => Of(number.ToComplex()),
            SpectralValue<Symbolic> { IsReal: false } number => Of(number.ToComplex()),
            _ => null,
        };

    private static Response.Labelled ByState(StateSet states, Func<State, Response> entry) =>
        new([.. states.Select(state => state.Name)], [.. states.Select(entry)]);

    private static Response.Expression Of(Complex number)
    {
        var sign = number.Imaginary < 0 ? '-' : '+';
        var (real, size) = (number.Real, Math.Abs(number.Imaginary));
        return new(string.Create(CultureInfo.InvariantCulture, $"{real:G12} {sign} {size:G12}·√(-1)"));
    }

    // In plain text, the symbols of a·t·e^(-at) run together into a word. LaTeX keeps them apart.
    private static Response.Expression Of(ClosedForm form) =>
        new(WordPattern().IsMatch(form.ToString()) ? form.Expression.ToLatex() : form.ToString());

    [GeneratedRegex(@"(?<![A-Za-z])(?!(?:cos|sin|for)\b)[A-Za-z]{2}")]
    private static partial Regex WordPattern();
}
