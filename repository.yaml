name: Tibber Prices
