using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Suggests what an unknown name may stand for. It may as well come from a cell that has not run, so nothing is rewritten.</summary>
internal static class NameHints
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["lambda"] = "λ",
        ["mu"] = "μ",
        ["rho"] = "ρ",
    };

    public static string? For(Draft draft, SimpleNameSyntax name) =>
        AsGreekLetter(draft, name)
        ?? AsProduct(draft, name)
        ?? AsHandedIn(draft, name)
        ?? AsVariableOfRule(draft, name);

    private static string? AsGreekLetter(Draft draft, SimpleNameSyntax name) =>
        Greek.TryGetValue(name.Identifier.ValueText, out var letter) && IsNumber(draft, name, letter)
            ? $"Did you mean `{letter}`? You can copy the letter from here."
            : null;

    private static string? AsProduct(Draft draft, SimpleNameSyntax name) =>
        name.Identifier.ValueText is [var first, var second]
        && char.IsLetter(second)
        && IsNumber(draft, name, $"{first}")
        && IsNumber(draft, name, $"{second}")
            ? $"For a product, write `({first} * {second})`."
            : null;

    // Check(id, WetDays(days)) names the function's own parameter.
    public static string? AsHandedIn(Draft draft, SimpleNameSyntax name)
    {
        if (
            name.Parent is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
            || call.Parent?.Parent?.Parent is not InvocationExpressionSyntax outer
            || outer.Expression.ToString() is not ("Check" or "Answer")
        )
        {
            return null;
        }

        var isOwnParameter = Overloads(draft, call)
            .Where(method => method.Locations.Any(place => place.IsInSource))
            .SelectMany(method => method.Parameters)
            .Any(parameter => parameter.Name == name.Identifier.ValueText);
        return isOwnParameter
            ? $"To hand in a function, give its name alone: {Explanation.Code(call.Expression)}."
            : null;
    }

    private static string? AsVariableOfRule(Draft draft, SimpleNameSyntax name)
    {
        var wantsRule = name.Ancestors()
            .TakeWhile(outer => outer is not AnonymousFunctionExpressionSyntax)
            .OfType<ArgumentSyntax>()
            .Any(argument => argument.Expression != name && TakesFunction(draft, argument));
        var word = name.Identifier.ValueText;
        return wantsRule && name.Parent is not InvocationExpressionSyntax
            ? $"The call takes a function here: if `{word}` is its variable, put `{word} =>` before the formula."
            : null;
    }

    private static bool TakesFunction(Draft draft, ArgumentSyntax argument) =>
        argument.Parent?.Parent is InvocationExpressionSyntax call
        && Overloads(draft, call)
            .Any(method => CallArguments.ParameterFor(method, argument)?.Type.TypeKind == TypeKind.Delegate);

    private static IEnumerable<IMethodSymbol> Overloads(Draft draft, InvocationExpressionSyntax call) =>
        draft.Model.GetMemberGroup(call.Expression).OfType<IMethodSymbol>();

    private static bool IsNumber(Draft draft, SyntaxNode place, string code) =>
        Types.IsNumber(Operands.TypeOf(draft, code, place.SpanStart));
}
