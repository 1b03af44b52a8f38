namespace Markov;

/// <summary>The symbols that the formulas of continuous time share.</summary>
internal static class Notation
{
    public static Formula Time { get; } = new Formula.Identifier("t");

    public static Formula P(params object[] times) => Call(new Formula.Identifier("P"), times);

    public static Formula Call(Formula function, params object[] arguments) =>
        Formula.Of(function, new Formula.Fenced(Formula.Join(new Formula.Operator(","), arguments.Select(argument => Formula.Of(argument)))));
}
