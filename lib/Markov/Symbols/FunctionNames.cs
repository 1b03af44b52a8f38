using System.Collections.Frozen;

namespace Markov;

/// <summary>What a function's name stands for.</summary>
/// <param name="Fewest">The fewest arguments that it takes.</param>
/// <param name="Most">The most.</param>
/// <param name="Build">Makes the call.</param>
internal sealed record NamedFunction(int Fewest, int Most, Func<MathNode[], MathNode> Build);

/// <summary>The names that textbooks, C#, Python, R and MATLAB give to functions.</summary>
internal static class FunctionNames
{
    private static readonly FrozenDictionary<string, NamedFunction> Functions = List()
        .SelectMany(entry => entry.Names.Split(' ').Select(name => KeyValuePair.Create(name, entry.Function)))
        .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>In lower case.</summary>
    public static IEnumerable<string> All => Functions.Keys;

    public static NamedFunction? Find(string name) => Functions.GetValueOrDefault(name);

    public static MathNode Logarithm(MathNode value, MathNode radix) =>
        Quotient(MathNode.Apply(MathFunction.Ln, value), MathNode.Apply(MathFunction.Ln, radix));

    public static MathNode Raise(MathNode value, MathNode exponent, int at = 0) =>
        value is MathNode.Call { Function: MathFunction.E }
            ? MathNode.Apply(MathFunction.Exp, exponent)
            : new MathNode.Power(value, exponent, at);

    /// <summary>Γ or Φ, which unlike other names is a function only as a capital. Null for any other letters.</summary>
    public static Func<MathNode, MathNode>? FindGreek(string name) =>
        name switch
        {
            "Γ" or "Gamma" => Gamma,
            "Φ" or "Phi" => value => MathNode.Apply(MathFunction.NormCdf, value),
            _ => null,
        };

    private static MathNode Gamma(MathNode value) =>
        MathNode.Apply(
            MathFunction.Factorial,
            new MathNode.Sum([value, new MathNode.Negative(new MathNode.Number(1))])
        );

    private static MathNode.Sum OneMinus(MathNode value) => new([new MathNode.Number(1), new MathNode.Negative(value)]);

    // 2Φ(−x√2).
    private static MathNode.Product Erfc(MathNode value)
    {
        var two = new MathNode.Number(2);
        var scaled = new MathNode.Product([value, MathNode.Apply(MathFunction.Sqrt, two)]);
        return new([two, MathNode.Apply(MathFunction.NormCdf, new MathNode.Negative(scaled))]);
    }

    private static MathNode.Product Quotient(MathNode top, MathNode bottom) =>
        new([top, new MathNode.Reciprocal(bottom)]);

    private static NamedFunction Plain(MathFunction function, int count = 1) =>
        new(count, count, arguments => MathNode.Apply(function, arguments));

    private static NamedFunction OneOver(MathFunction function) =>
        new(1, 1, arguments => new MathNode.Reciprocal(MathNode.Apply(function, arguments)));

    private static MathNode Logarithm(MathNode[] arguments) =>
        arguments is [var value, var radix] ? Logarithm(value, radix) : MathNode.Apply(MathFunction.Ln, arguments);

    private static MathNode.Product Cotangent(MathNode[] angle) =>
        Quotient(MathNode.Apply(MathFunction.Cos, angle), MathNode.Apply(MathFunction.Sin, angle));

    private static (string Names, NamedFunction Function)[] List() =>
        [
            ("exp", Plain(MathFunction.Exp)),
            ("ln", Plain(MathFunction.Ln)),
            ("log", new(1, 2, Logarithm)),
            ("sqrt", Plain(MathFunction.Sqrt)),
            ("cbrt", new(1, 1, value => MathNode.Apply(MathFunction.NthRoot, value[0], new MathNode.Number(3)))),
            ("nthroot", Plain(MathFunction.NthRoot, 2)),
            ("pow", new(2, 2, pair => Raise(pair[0], pair[1]))),
            ("frac fraction rational", new(2, 2, pair => Quotient(pair[0], pair[1]))),
            ("abs fabs", Plain(MathFunction.Abs)),
            ("floor", Plain(MathFunction.Floor)),
            ("ceil ceiling", Plain(MathFunction.Ceil)),
            ("min", Plain(MathFunction.Min, 2)),
            ("max", Plain(MathFunction.Max, 2)),
            ("factorial", Plain(MathFunction.Factorial)),
            ("binom binomial choose comb nchoosek ncr", Plain(MathFunction.Binom, 2)),
            ("normcdf pnorm", Plain(MathFunction.NormCdf)),
            ("erf", new(1, 1, value => OneMinus(Erfc(value[0])))),
            ("erfc", new(1, 1, value => Erfc(value[0]))),
            ("sin", Plain(MathFunction.Sin)),
            ("cos", Plain(MathFunction.Cos)),
            ("tan", Plain(MathFunction.Tan)),
            ("cot", new(1, 1, Cotangent)),
            ("sec", OneOver(MathFunction.Cos)),
            ("csc cosec", OneOver(MathFunction.Sin)),
            ("sinh", Plain(MathFunction.Sinh)),
            ("cosh", Plain(MathFunction.Cosh)),
            ("tanh", Plain(MathFunction.Tanh)),
            ("coth", OneOver(MathFunction.Tanh)),
            ("sech", OneOver(MathFunction.Cosh)),
            ("csch", OneOver(MathFunction.Sinh)),
            ("arcsin asin", Plain(MathFunction.Arcsin)),
            ("arccos acos", Plain(MathFunction.Arccos)),
            ("arctan atan", Plain(MathFunction.Arctan)),
            ("arsinh arcsinh asinh", Plain(MathFunction.Arsinh)),
            ("arcosh arccosh acosh", Plain(MathFunction.Arcosh)),
            ("artanh arctanh atanh", Plain(MathFunction.Artanh)),
        ];
}
