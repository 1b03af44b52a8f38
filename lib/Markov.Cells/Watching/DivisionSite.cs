using System.Globalization;
using System.Numerics;
using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>A division of whole numbers in a cell, which may lose a fraction that its author wants.</summary>
/// <param name="Operation">The <c>/</c> or <c>/=</c>.</param>
/// <param name="Dividend">Its left side.</param>
/// <param name="Divisor">Its right side.</param>
internal sealed record DivisionSite(IOperation Operation, IOperation Dividend, IOperation Divisor)
{
    /// <summary>Tells it from the notebook's others.</summary>
    public int Number { get; init; }

    /// <summary>Whether it is seen as it runs. If not, it is a constant, and is known to lose a fraction.</summary>
    public bool IsWatched { get; init; }

    public ExpressionSyntax Left => Sides.Left;

    public ExpressionSyntax Right => Sides.Right;

    /// <summary>The type of its numbers, as any cell can write it.</summary>
    public string TypeName => Operation.Type!.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>What it gives, if it is a constant.</summary>
    public string? Quotient =>
        Operation.ConstantValue.Value is IFormattable value ? value.ToString(null, CultureInfo.InvariantCulture) : null;

    public WholeDivision Description => DivisionText.Describe(this);

    private (ExpressionSyntax Left, ExpressionSyntax Right) Sides => SidesOf(Operation.Syntax);

    public static IEnumerable<DivisionSite> In(SemanticModel cell)
    {
        var divisions = cell
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .Where(node => node.Kind() is SyntaxKind.DivideExpression or SyntaxKind.DivideAssignmentExpression);
        foreach (var node in divisions)
        {
            if (Of(cell.GetOperation(node)) is not { } site || !site.CanLose() || site.IsMeant())
            {
                continue;
            }

            var isWatched = Watchability.Allows(site.Operation);
            if (isWatched || site.Quotient is not null)
            {
                yield return site with
                {
                    IsWatched = isWatched,
                };
            }
        }
    }

    public static bool IsWhole(ITypeSymbol? type) =>
        type?.SpecialType
            is SpecialType.System_Int32
                or SpecialType.System_Int64
                or SpecialType.System_UInt32
                or SpecialType.System_UInt64
        || IsBig(type);

    public static bool IsBig(ITypeSymbol? type) =>
        type is { Name: nameof(BigInteger), ContainingNamespace.Name: nameof(System.Numerics) };

    private static DivisionSite? Of(IOperation? operation)
    {
        DivisionSite? site = operation switch
        {
            IBinaryOperation binary => new(binary, binary.LeftOperand, binary.RightOperand),
            ICompoundAssignmentOperation compound => new(compound, compound.Target, compound.Value),
            _ => null,
        };
        var type = operation?.Type;
        bool HasThatType(IOperation side) => SymbolEqualityComparer.Default.Equals(side.Type, type);

        return site is not null && IsWhole(type) && HasThatType(site.Dividend) && HasThatType(site.Divisor)
            ? site
            : null;
    }

    private static (ExpressionSyntax Left, ExpressionSyntax Right) SidesOf(SyntaxNode node) =>
        ((ExpressionSyntax)node.ChildNodes().First(), (ExpressionSyntax)node.ChildNodes().Last());

    private static decimal? Constant(IOperation side) =>
        side.ConstantValue.Value is IConvertible value ? value.ToDecimal(CultureInfo.InvariantCulture) : null;

    private bool CanLose() =>
        (Constant(Dividend), Constant(Divisor)) switch
        {
            (_, 0 or 1 or -1) => false,
            ({ } dividend, { } divisor) => dividend % divisor != 0,
            _ => true,
        };

    // Its author shows that they want the whole part: by indexing, rounding down, or taking the remainder too.
    private bool IsMeant()
    {
        var user = Operation.Parent;
        while (user is IConversionOperation conversion)
        {
            if (!conversion.IsImplicit && IsWhole(conversion.Type))
            {
                return true;
            }

            user = user.Parent;
        }

        return (user is IArrayElementReferenceOperation && Operation is IBinaryOperation)
            || user?.Parent is IInvocationOperation { TargetMethod.Name: nameof(Math.Floor) or nameof(Math.Truncate) }
            || Neighbourhood().DescendantNodes().Any(TakesRemainder);
    }

    private SyntaxNode Neighbourhood() =>
        Operation
            .Syntax.Ancestors()
            .First(node =>
                node is BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or CompilationUnitSyntax
            );

    private bool TakesRemainder(SyntaxNode node)
    {
        var isRemainder = node.Kind() is SyntaxKind.ModuloExpression or SyntaxKind.ModuloAssignmentExpression;
        if (!isRemainder && !node.IsKind(SyntaxKind.BitwiseAndExpression))
        {
            return false;
        }

        var (left, right) = SidesOf(node);
        var isSameDivisor = isRemainder
            ? right.IsEquivalentTo(Right, topLevel: false)
            : right is LiteralExpressionSyntax { Token.Value: 1 } && Constant(Divisor) == 2;
        return isSameDivisor && left.IsEquivalentTo(Left, topLevel: false);
    }
}
