using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Quotes a division, and writes it again in a form that keeps its fraction and suits its place.</summary>
internal static class DivisionText
{
    private const int LongestSide = 60;

    public static WholeDivision Describe(DivisionSite site)
    {
        var (left, right) = (Quote(site.Left), Quote(site.Right));
        var gap = site.Left.HasTrailingTrivia ? " " : "";
        if (site.Operation is ICompoundAssignmentOperation)
        {
            return new($"{left}{gap}/={gap}{right}");
        }

        var user = UserOf(site.Operation);
        var wanted = (user as IConversionOperation)?.Type;
        var isExact = DivisionSite.IsBig(site.Operation.Type) || wanted?.ContainingNamespace?.Name == nameof(Markov);
        return new($"{left}{gap}/{gap}{right}")
        {
            Mended = isExact ? $"Frac({left}, {right})" : WithPoint(left, $"{gap}/{gap}", right, wanted),
            Quotient = site.Quotient,
            IsKeptWhole = !isExact && IsDeclaredWhole(user),
        };
    }

    private static string WithPoint(string left, string slash, string right, ITypeSymbol? wanted)
    {
        if (wanted?.SpecialType is SpecialType.System_Decimal or SpecialType.System_Single)
        {
            return $"({wanted.ToDisplayString()}){left}{slash}{right}";
        }

        if (left.All(char.IsAsciiDigit))
        {
            return $"{left}.0{slash}{right}";
        }

        return right.All(char.IsAsciiDigit) ? $"{left}{slash}{right}.0" : $"(double){left}{slash}{right}";
    }

    // What takes the result of the whole-number arithmetic that the division is part of.
    private static IOperation? UserOf(IOperation division)
    {
        var user = division.Parent;
        while (
            user is IBinaryOperation or IUnaryOperation or IConditionalOperation or IConversionOperation
            && DivisionSite.IsWhole(user.Type)
        )
        {
            user = user.Parent;
        }

        return user;
    }

    private static bool IsDeclaredWhole(IOperation? user) =>
        user switch
        {
            ISymbolInitializerOperation => user.Syntax.Parent?.Parent
                is not VariableDeclarationSyntax { Type.IsVar: true },
            IArrayInitializerOperation => user.Syntax.Parent is not ImplicitArrayCreationExpressionSyntax,
            IReturnOperation => user.Parent?.Parent is not IAnonymousFunctionOperation,
            IArgumentOperation { Parameter: { } parameter } => parameter.Locations.Any(place => place.IsInSource)
                && DivisionSite.IsWhole(parameter.OriginalDefinition.Type),
            _ => user is IAssignmentOperation,
        };

    // On one line, and without its comments.
    private static string Quote(SyntaxNode side)
    {
        var words = side.DescendantTokens().Select(token => token.HasTrailingTrivia ? $"{token.Text} " : token.Text);
        var text = string.Concat(words).ReplaceLineEndings(" ").TrimEnd();
        return text.Length <= LongestSide ? text : $"{text[..(LongestSide / 2)]}…{text[^(LongestSide / 2)..]}";
    }
}
