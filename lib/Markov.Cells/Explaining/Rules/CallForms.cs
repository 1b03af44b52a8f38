using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>Writes out what a method takes.</summary>
internal static class CallForms
{
    private const int MostShown = 4;

    private static readonly SymbolDisplayFormat Format = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeModifiers,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    /// <param name="overloads">The likeliest first.</param>
    public static string Of(IEnumerable<IMethodSymbol> overloads)
    {
        string[] forms = [.. overloads.Select(Of).Distinct()];
        var more =
            forms.Length > MostShown
                ? $"\n{QuotedLine.Indent($"and {Wording.Count(forms.Length - MostShown, "other form")}")}"
                : "";
        return $"It is called as:\n{QuotedLine.Indent(string.Join('\n', forms.Take(MostShown)))}{more}";
    }

    private static string Of(IMethodSymbol method)
    {
        var name = method.MethodKind == MethodKind.Constructor ? $"new {method.ContainingType.Name}" : method.Name;
        var parameters = method
            .Parameters.Where(parameter => !IsFilledIn(parameter))
            .Select(parameter => parameter.ToDisplayString(Format));
        return $"{name}({string.Join(", ", parameters)})";
    }

    // The compiler gives these their values.
    private static bool IsFilledIn(IParameterSymbol parameter) =>
        parameter
            .GetAttributes()
            .Any(mark => mark.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true);
}
